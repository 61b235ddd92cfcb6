package org.nlpml.model.line;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.VanishingHorizon;
import org.nlpml.physics.reference.GreensConvolution;
import org.nlpml.procedure.PosedCase;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.Problem;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;
import org.nlpml.support.Memo;

/** What errors are measured against, shared by the cases that differ only in layer or method. */
@Singleton
final class LineReferences {
  /** On the line the method with no layer gives all the digits it can, whatever is asked. */
  private static final double ACCURACY = 1e-13;

  /**
   * A solution on the whole line.
   *
   * @param field its values on the domain
   * @param outside its continuation to complex points beyond the domain, where that is known
   */
  record WholeLine(Field field, Optional<UnaryOperator<Complex>> outside) {}

  private record Key(
      ReferenceKind kind, WaveSettings wave, SourceSettings source, boolean crossCheck) {}

  private final Problems problems;
  private final Procedure procedure;
  private final Memo<Key, PosedCase.Reference<WholeLine>> solved = new Memo<>(6);

  @Inject
  LineReferences(Problems problems, Procedure procedure) {
    this.problems = problems;
    this.procedure = procedure;
  }

  PosedCase.Reference<WholeLine> of(LineSettings settings, boolean crossCheck) {
    return solved.get(
        new Key(settings.reference(), settings.wave(), settings.source(), crossCheck),
        () -> solve(settings, crossCheck));
  }

  /** By a Green's function in closed form if there is one, and else by a method with no layer. */
  private PosedCase.Reference<WholeLine> solve(LineSettings settings, boolean crossCheck) {
    Dispersion wave = problems.wave(settings.wave());
    FittedSource source = problems.source(settings.source());
    boolean rough = source.breakpoints().length > 0;
    Optional<GreensConvolution> convolved =
        settings.reference() == ReferenceKind.LOCAL
            ? Optional.of(new GreensConvolution(VanishingHorizon.green(settings.wave()), source))
            : wave.greensFunction().map(green -> new GreensConvolution(green, source));
    if (convolved.isPresent()) {
      GreensConvolution field = convolved.get();
      return new PosedCase.Reference<>(
          new WholeLine(field, Optional.of(field::outside)),
          field.errorEstimate() + source.misfit() + source.noise(),
          rough);
    }
    Problem bare = problems.problem(settings, Procedure.withoutLayer(ACCURACY));
    Solution field = procedure.exact(ProblemType.LINE, bare, ACCURACY, crossCheck);
    return new PosedCase.Reference<>(
        new WholeLine(field, Optional.empty()),
        field.errorEstimate().orElse(0) + source.misfit(),
        rough);
  }
}
