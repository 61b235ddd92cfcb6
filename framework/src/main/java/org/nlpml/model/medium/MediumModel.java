package org.nlpml.model.medium;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Plan;
import org.nlpml.model.StandardFigures;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.line.LineKeys;
import org.nlpml.model.line.LineModel;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.problem.Problems;
import org.nlpml.procedure.Approach;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.MediumSettings;
import org.nlpml.spi.ProblemType;
import org.nlpml.yaml.Node;

/** The nonlocal Helmholtz equation on a line whose density, stiffness and horizon vary. */
@Singleton
public record MediumModel(
    LineModel line,
    Problems problems,
    Media media,
    MediumReferences references,
    Procedure procedure)
    implements Model<MediumSettings> {
  @Inject
  public MediumModel {}

  @Override
  public Glossary glossary() {
    return MediumColumns.GLOSSARY;
  }

  @Override
  public StudyKeys keys() {
    return MediumKeys.KEYS;
  }

  @Override
  public int claim(Map<String, Node> given) {
    return given.containsKey(MediumKeys.MEDIUM) || given.containsKey(MediumKeys.INCIDENT) ? 1 : -1;
  }

  @Override
  public Map<String, String> defaults(Node written) {
    Map<String, String> defaults = new HashMap<>(LineKeys.DEFAULTS);
    written.get(MediumKeys.INCIDENT).ifPresent(wave -> defaults.put("source", "0"));
    return defaults;
  }

  @Override
  public Supplier<MediumSettings> read(CaseReader in) {
    return MediumKeys.read(in);
  }

  @Override
  public void validate(MediumSettings settings) {
    LineSettings common = settings.line();
    if (settings.medium().isEmpty()) {
      line.validate(common);
      return;
    }
    var unused = media.medium(settings.medium().get(), common.source().l());
    problems.validate(common, () -> media.source(common.source(), settings.incident().isPresent()));
    procedure.requireOptIn(ProblemType.MEDIUM, Approach.of(common));
    LineModel.requireMeshSize(Approach.of(common));
    if (common.pml().continuation().equals(Optional.of(Continuation.FACTORED))) {
      throw new InvalidSettingException("pml.continuation", LatticeCause.FACTORED_MEDIUM.with());
    }
  }

  @Override
  public Plan plan(MediumSettings settings) {
    LineSettings common = settings.line();
    if (settings.medium().isEmpty()) {
      return line.plan(common);
    }
    return procedure.plan(
        ProblemType.MEDIUM,
        Approach.of(common),
        resolution -> {
          Media.Posed posed =
              new Media.Posed(
                  common.wave(),
                  common.source(),
                  common.pml(),
                  settings.medium().get(),
                  settings.incident(),
                  resolution);
          return new MediumCase(posed, media.problem(posed), references);
        });
  }

  /** The spectrum along each swept number comes first, if a wave is sent in. */
  @Override
  public List<Node> figures(Table solved) {
    StandardFigures standard = new StandardFigures(solved);
    List<String> shares =
        Stream.of(MediumColumns.REFLECTANCE, MediumColumns.TRANSMITTANCE, MediumColumns.ABSORPTANCE)
            .map(Column::name)
            .filter(
                name ->
                    solved.rows().stream()
                        .anyMatch(
                            row ->
                                row.number(name).orElse(0)
                                    > (name.equals(MediumColumns.ABSORPTANCE.name()) ? 1e-3 : 0)))
            .toList();
    List<String> swept = standard.sweptKeys(solved.rows().stream().filter(Row::isOk).toList());
    Stream<Node> spectra =
        (swept.contains("k") ? Stream.of("k") : swept.stream().skip(Math.max(0, swept.size() - 1)))
            .filter(key -> !shares.isEmpty())
            .map(
                key ->
                    StandardFigures.entry(
                        key.equals("k") ? "spectrum" : "scattering",
                        "Shares of the incident flux against " + key,
                        Map.of(
                            "x",
                            key,
                            "y",
                            shares,
                            "overlay",
                            true,
                            "yscale",
                            "linear",
                            "ylabel",
                            "share of the flux")));
    return Stream.concat(spectra, standard.figures().stream()).toList();
  }
}
