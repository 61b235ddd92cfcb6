package org.nlpml.procedure;

import java.util.Map;
import java.util.Optional;
import org.nlpml.data.Column;
import org.nlpml.data.Samples;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Answer;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Gauge;
import org.nlpml.spi.Measure;

/**
 * One case as its model has posed it: all that the {@link Procedure} cannot do alike for every
 * equation.
 *
 * @param <P> the problem
 * @param <S> its solution
 * @param <R> what errors are measured against
 */
public interface PosedCase<P, S extends Answer, R> {
  P problem();

  /** This case in the layer that the method says it used, which may be a better one. */
  default PosedCase<P, S, R> asSolved(S solution) {
    return this;
  }

  /**
   * Adds what can be read off the problem, and what it gives reason to warn of.
   *
   * @param error the best knowledge of the relative L² error; NaN if there is none
   */
  void describe(double error, Findings findings);

  /** The memory that the reference, the errors and the figures add to a solve of this size. */
  default long overhead(Discretization.Size size, boolean measured) {
    return 100 * size.unknowns() + (16L << 20);
  }

  /** The solution at its nodes, once {@link Nodes} has checked them. */
  Samples nodal(S solution, Nodes nodes);

  /** Throws an {@link UnsolvableException} if it is out of reach. Never asked for NONE. */
  Reference<R> reference(ReferenceKind kind);

  /** The relative errors, {@link ErrorColumns#L2} among them. */
  Map<Column, Double> errors(S solution, R reference);

  /** Adds the curves, and the columns that only this model reads off a solution. */
  void read(S solution, Samples nodal, Optional<R> reference, Findings findings);

  /** How a measure reads this case, if not by its opt-in. */
  default Optional<Gauge<P, S>> gauge(Measure measure) {
    return Optional.empty();
  }

  /** What a program gets through the facade. */
  default Object answer(S solution) {
    return solution;
  }

  /**
   * A solution to measure errors against.
   *
   * @param accuracy its own relative L² error
   * @param roughData whether it is the data's roughness that limits that
   */
  record Reference<R>(R field, double accuracy, boolean roughData) {}
}
