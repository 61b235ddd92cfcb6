package org.nlpml.physics.medium;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;

/**
 * What becomes of an incident wave. Near an interface u is not yet a plane wave, so amplitudes come
 * from Green's identity with the switched oncoming wave U: {@code i E μ'(κ) b = ∫ u AU - ∫ U Au}.
 * For a Galerkin solution its error is of twice the order of the solution's.
 *
 * @param t empty if the wave dies too fast to be read
 * @param reflectance the share of the flux in all waves that come back; empty if that has no
 *     meaning
 */
public record Scattering(
    Complex r, Optional<Complex> t, OptionalDouble reflectance, OptionalDouble transmittance) {
  /** Reads a solution of a problem that has an incident wave. */
  public static Scattering of(TruncatedMedium problem, Solution solution) {
    double[] nodes = solution.nodes();
    SideWaves near = problem.near().waves();
    SideWaves far = problem.far().waves();
    List<Complex> back = amplitudes(problem, problem.near(), solution, nodes);
    List<Complex> through = amplitudes(problem, problem.far(), solution, nodes);
    boolean hasFlux = near.regime() == SideWaves.Regime.PROPAGATING;
    double sent = near.waves().get(0).flux().re();
    return new Scattering(
        back.get(0),
        far.regime() == SideWaves.Regime.EVANESCENT
            ? Optional.of(Complex.ZERO)
            : through.stream().findFirst(),
        hasFlux ? OptionalDouble.of(flux(near, back) / sent) : OptionalDouble.empty(),
        hasFlux && far.regime() != SideWaves.Regime.LOSSY
            ? OptionalDouble.of(flux(far, through) / sent)
            : OptionalDouble.empty());
  }

  private static List<Complex> amplitudes(
      TruncatedMedium problem, MediumSide side, Solution solution, double[] nodes) {
    List<TaperedWave> readers = side.tapered(true);
    Complex sent = problem.incident().orElseThrow().amplitude();
    if (!readers.isEmpty()
        && side.closure().size() == readers.size()
        && side.wave().kernel().hasLongTail()) {
      return closingAmplitudes(side, problem.left().equals(side) ? -1 : 1, solution).stream()
          .map(amplitude -> amplitude.over(sent))
          .toList();
    }
    return IntStream.range(0, readers.size())
        .mapToObj(
            j ->
                product(solution, nodes, problem.incoming(side).get(j))
                    .minus(problem.load(readers.get(j)))
                    .over(Complex.I.times(side.waves().waves().get(j).flux()).times(sent)))
        .toList();
  }

  /** A long tail's image goes on past the margin, but there the solution is its waves alone. */
  private static List<Complex> closingAmplitudes(MediumSide side, int sign, Solution solution) {
    List<TaperedWave> waves = side.tapered(false);
    double step =
        1
            / side.waves().waves().stream()
                .mapToDouble(wave -> wave.wavenumber().abs())
                .max()
                .orElseThrow();
    double[] places =
        IntStream.rangeClosed(1, 8 * waves.size())
            .mapToDouble(i -> sign * (side.wall() + i * step))
            .toArray();
    List<ComplexVector> sampled =
        waves.stream()
            .map(wave -> ComplexVector.of(places.length, n -> wave.value(places[n])))
            .toList();
    ComplexVector u = ComplexVector.of(places.length, n -> solution.value(places[n]));
    BandMatrix gram = new BandMatrix(waves.size(), waves.size());
    for (int i = 0; i < waves.size(); i++) {
      for (int j = 0; j < waves.size(); j++) {
        Complex entry = sampled.get(i).dot(sampled.get(j));
        gram.add(i, j, entry.re(), entry.im());
      }
    }
    ComplexVector load = ComplexVector.of(waves.size(), i -> sampled.get(i).dot(u));
    ComplexVector found = gram.factor().apply(load);
    return IntStream.range(0, waves.size()).mapToObj(found::get).toList();
  }

  private static Complex product(Solution solution, double[] nodes, Piecewise image) {
    ComplexSum sum = new ComplexSum();
    for (Series piece : image.pieces()) {
      double from = Math.max(piece.from(), nodes[0]);
      double to = Math.min(piece.to(), nodes[nodes.length - 1]);
      for (int i = Grids.interval(nodes, from); piece.magnitude() > 0 && from < to; i++) {
        double next = Math.min(to, nodes[i + 1]);
        GaussRule.of(
                next - from < piece.width() / 200 ? 4 : next - from < piece.width() / 8 ? 9 : 20)
            .visit(
                from, next, (x, weight) -> sum.add(solution.value(x).times(piece.at(x)), weight));
        from = next;
      }
    }
    return sum.value();
  }

  private static double flux(SideWaves side, List<Complex> amplitudes) {
    return IntStream.range(0, amplitudes.size())
        .mapToDouble(j -> Math.pow(amplitudes.get(j).abs(), 2) * side.waves().get(j).flux().re())
        .sum();
  }

  /** What neither comes back nor passes, so all that enters a lossy far side too. */
  public OptionalDouble absorptance() {
    return reflectance.stream().map(back -> 1 - back - transmittance.orElse(0)).findFirst();
  }
}
