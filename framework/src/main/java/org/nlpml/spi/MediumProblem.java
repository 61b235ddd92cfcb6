package org.nlpml.spi;

import java.util.List;
import java.util.Optional;

/**
 * The truncated problem in a medium that varies: {@code ∫ (u(x) - u(y)) c γ̃ dy - k² ρ ω u = f}
 * between two walls, with {@code u = 0} beyond them. Here {@code c = bond(stiffness(x),
 * stiffness(y))}, and γ̃ is the mean of the pair kernels of {@code horizon(x)} and {@code
 * horizon(y)}. Nothing in it need be even.
 *
 * <p>An incident wave is already part of {@link #source}, in such a way that u is the total field
 * on the domain and outgoing beyond it. A method has nothing more to do for it.
 */
public interface MediumProblem {
  /** The wavenumber. */
  double k();

  /** The half-width of the domain (-l, l), beyond which each property keeps its end value. */
  double l();

  /** ρ(x), whose imaginary part is loss. */
  Complex density(double x);

  /** E(x). */
  double stiffness(double x);

  /** The mean of two stiffnesses. */
  double bond(double first, double second);

  /** δ(x), as a length. */
  double horizon(double x);

  /** The points of [-l, l] where a property jumps or has a kink, in rising order. */
  double[] breakpoints();

  /** Edges from -l to l between which a polynomial of degree 23 matches each property. */
  double[] panels();

  /** Whether stiffness and horizon are both constant on the open interval. */
  boolean hasUniformBonds(double from, double to);

  /** About the largest wavenumber of the waves near x, for choosing a mesh; 0 if there are none. */
  double wavenumber(double x);

  /**
   * The stretched kernel for one horizon and unit stiffness, which is cheap to ask for. It is even
   * only if both sides have the same {@link Layer} object.
   */
  PairKernel pairKernel(double horizon);

  /** {@code ∫ γ1}; infinite for a strongly singular kernel, under which u never jumps. */
  double kernelMass();

  /** f with the incident wave's share. Unlike a {@link Problem}'s, it may reach to the walls. */
  Source source();

  Side left();

  Side right();

  /** The side on which a point lies. */
  default Side side(double x) {
    return x < 0 ? left() : right();
  }

  default Complex omega(double x) {
    return side(x).layer().omega(x);
  }

  /** The same problem with thicker layers, whatever the study fixed: a probe of their error. */
  MediumProblem withThickerLayers();

  /** The same problem with better layers; empty if the study's choices leave no room for any. */
  Optional<MediumProblem> withBetterLayers();

  /**
   * What stands in for the layers when a method uses none. It is empty if there are layers, or no
   * side has waves. A wrapper of a problem must forward it.
   */
  default Optional<OpenEnds> openEnds() {
    return Optional.empty();
  }

  /**
   * The outgoing waves that a method adds to its own trial and test functions. They are 0 on the
   * domain and go on past the walls. Below, A is the operator on the equation's left.
   */
  interface OpenEnds {
    List<Field> waves();

    /** A applied to the i-th wave, from wall to wall. */
    Source image(int i);

    /** {@code ∫} of the i-th wave times A of the j-th, over the whole line. */
    Complex form(int i, int j);

    /** {@code ∫} of the i-th wave times the source, over the whole line. */
    Complex load(int i);
  }

  /** One end of the line. Its lengths are distances from x = 0. */
  interface Side {
    /** Where the layer starts: at l, or past a stretch in which waves are sent in and read. */
    double start();

    /** The layer, which holds on this side only. An evanescent side's is a plain buffer. */
    Layer layer();

    /** Where {@code u = 0} begins; a multiple of the method's mesh size, if it has one. */
    default double wall() {
      return start() + layer().thickness();
    }

    /** The distances from l on at which ω or u is not smooth, in rising order. */
    double[] seams();

    /** The least damped outgoing wave, {@code exp(i k̃ |x|)}; empty if it is out of reach. */
    Optional<Complex> ktilde();

    /** The side's own dispersion relation; with loss, that of the nearest lossless medium. */
    Wave wave();
  }
}
