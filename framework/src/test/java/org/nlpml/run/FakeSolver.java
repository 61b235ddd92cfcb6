package org.nlpml.run;

import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.nlpml.data.Glossary;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Outcome;
import org.nlpml.model.Plan;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.line.LineColumns;
import org.nlpml.model.line.LineKeys;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.yaml.Node;

/**
 * The line's keys and columns, with the error {@code k h^order}. It forecasts l MiB, and refuses
 * {@code k δ = 1}.
 */
public final class FakeSolver implements Model<LineSettings> {
  final AtomicInteger solves = new AtomicInteger();
  volatile Consumer<LineSettings> duringSolve = settings -> {};

  /** Puts it in place of every model. */
  public Module module() {
    return binder -> binder.bind(new TypeLiteral<Set<Model<?>>>() {}).toInstance(Set.of(this));
  }

  @Override
  public Glossary glossary() {
    return LineColumns.GLOSSARY;
  }

  @Override
  public StudyKeys keys() {
    return LineKeys.KEYS;
  }

  @Override
  public int claim(Map<String, Node> given) {
    return 0;
  }

  @Override
  public Map<String, String> defaults(Node written) {
    return LineKeys.DEFAULTS;
  }

  @Override
  public Supplier<LineSettings> read(CaseReader in) {
    return LineKeys.read(in);
  }

  @Override
  public void validate(LineSettings settings) {

    if (settings.wave().kernel().plugin().gamma(1) < 0) {
      throw new InvalidSettingException("kernel", "the kernel is negative");
    }
  }

  @Override
  public Plan plan(LineSettings settings) {
    if (settings.wave().k() * settings.wave().delta() == 1) {
      throw new UnsolvableException("k is at the cutoff");
    }
    Readings known =
        new Readings(
            Map.of("unknowns", 3.0),
            Map.of("regime", "propagating"),
            List.of(),
            List.of(),
            Map.of());
    return new Plan(
        known, (long) (settings.source().l() * (1 << 20)), () -> solve(settings, known.copy()));
  }

  private Outcome solve(LineSettings settings, Readings readings) {
    duringSolve.accept(settings);
    solves.incrementAndGet();
    Discretization method = settings.discretization().plugin();
    double h = method.meshSize().orElseThrow();
    double k = settings.wave().k();
    Samples nodal =
        new Samples(
            new double[] {-1, 0.1, 1}, new double[] {0, 1.0 / 3, h}, new double[] {1e-300, -k, 0});
    readings
        .numbers()
        .putAll(
            Map.of("h", h, "k", k, "l2", k * Math.pow(h, method.order()), "h1", h, "seconds", 0.0));
    readings.curves().put("solution", nodal);
    return new Outcome(readings, nodal, nodal);
  }
}
