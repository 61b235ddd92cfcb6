package org.nlpml.spi;

/**
 * What a {@link Measure} does with one {@link ProblemType}.
 *
 * @param <P> the problem
 * @param <S> its solution
 */
@FunctionalInterface
public interface Gauge<P, S> {
  /** Records what applies to this case, under the measure's declared names. */
  void measure(P problem, S solution, Recorder readings);
}
