package org.nlpml.pml.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.TrigTransform;
import org.nlpml.spi.Lattice;
import org.nlpml.spi.Source;
import org.nlpml.spi.TimeProblem;
import org.nlpml.support.Numbers;

/**
 * Steps {@code ρ u_tt/c² + L u = f g} by Verlet's method. Frames are cubics between two steps, so
 * they do not change the step.
 */
final class Verlet {
  /**
   * The automatic step, as a share of the stable one and of the time in which the fastest wave
   * crosses a cell.
   */
  private static final double SAFETY = 0.8;

  private static final double COURANT = 0.5;
  private static final double MOST_STEPS = 1e8;
  private static final double MOST_NODES = 5e7;
  private static final int POWER_STEPS = 300;

  /** What so many steps of the power method may leave the top eigenvalue short by. */
  private static final double POWER_MARGIN = 1.01;

  /**
   * The root of the energy may pass its earlier least value by this factor, and by this share of
   * its peak, as a layer gives a little back.
   */
  private static final double GROWTH = 1.05;

  private static final double GROWTH_FLOOR = 1e-5;

  private static final int STEPS_PER_CHECK = 16;
  private static final GaussRule SIGNAL_RULE = GaussRule.of(3);

  private final double dt;
  private final Cube cube;
  private final TimeProblem problem;
  private final Lattice lattice;
  private final Factorization uniform;
  private final Bonds bonds;
  private final double[] mass;

  /** The inverse mass, which is 0 where a node is held still. */
  private final double[] mobility;

  /** The factor by which the root of the energy of a stable step can swing. */
  private final double swing;

  Verlet(TimeProblem problem, Lattice lattice, OptionalDouble given) {
    this.problem = problem;
    this.lattice = lattice;
    cube = cube(problem, lattice);
    Stencil stencil = new Stencil(lattice);
    uniform = new Factorization(stencil, cube);
    bonds = new Bonds(lattice, stencil, cube, uniform);
    mass =
        Arrays.stream(cube.real(lattice.density(), 1))
            .map(rho -> rho / (problem.speed() * problem.speed()))
            .toArray();
    double lightest = Arrays.stream(mass).min().orElseThrow();

    int collar = collar(lattice);
    mobility =
        IntStream.range(0, mass.length)
            .mapToDouble(p -> bonds.isVoid(p) || isWithin(collar, p) ? 0 : 1 / mass[p])
            .toArray();
    double fastest =
        Math.sqrt(
            IntStream.range(0, mass.length)
                .mapToDouble(p -> bonds.stiffness[p] * mobility[p])
                .max()
                .orElseThrow());
    double safe =
        2 / Math.sqrt(uniform.top * Arrays.stream(bonds.stiffness).max().orElseThrow() / lightest);
    boolean sharp = lattice.stiffness().isEmpty() && lattice.density().isEmpty();
    double wanted = given.orElse(COURANT * cube.h() / fastest);
    double limit =
        sharp || wanted < SAFETY * safe
            ? safe
            : Math.max(safe, 2 / Math.sqrt(POWER_MARGIN * topEigenvalue()));
    if (given.isPresent() && !(wanted < limit)) {
      throw LatticeCause.UNSTABLE_STEP.refusal(wanted, Numbers.roundedDown(limit, 3));
    }
    // A round rate is the same in any layer and with none, so that their difference is not the
    // step's.
    dt = given.orElse(1 / Grids.roundedUp((1 - 1e-9) / Math.min(wanted, SAFETY * limit)));
    swing = 1 / Math.sqrt(1 - Math.pow(dt / limit, 2));
    if (problem.end() / dt > MOST_STEPS) {
      throw LatticeCause.TOO_MANY_STEPS.refusal(problem.end() / dt, dt);
    }
  }

  /** The cube that the layer ends, or else one so wide that nothing comes round it in time. */
  static Cube cube(TimeProblem problem, Lattice lattice) {
    if (lattice.layer().isPresent()) {
      return Cube.around(
          lattice,
          (int) Math.round(lattice.layer().get().thickness() / lattice.h()) + collar(lattice));
    }
    Cube box = Cube.around(lattice, 1);
    double[] stiffness = box.real(lattice.stiffness(), 1);
    double[] density = box.real(lattice.density(), 1);
    double speed =
        problem.speed()
            * Math.sqrt(
                IntStream.range(0, box.size())
                    .filter(p -> isWithin(box, 1, p))
                    .mapToDouble(p -> stiffness[p] / density[p])
                    .max()
                    .orElseThrow());
    double travel = speed * problem.end() / lattice.h();
    // A front is an Airy function, whose foot widens as the cube root of the way and of the squared
    // radius.
    double radius = Stencil.radius(lattice);
    double foot = radius + 8 * Math.cbrt(travel * Math.pow(1 + radius / 4, 2));
    if (Math.pow(box.period() + travel + foot, box.dimensions()) > MOST_NODES) {
      throw LatticeCause.TOO_MANY_CELLS.refusal(box.period() + travel + foot);
    }
    return new Cube(
        box.dimensions(), TrigTransform.fastLength(box.period() + (int) (travel + foot)), box.h());
  }

  /**
   * Where two stiffnesses would meet round the period, K cannot follow them, so nodes that are held
   * still keep them apart.
   */
  private static int collar(Lattice lattice) {
    return lattice.layer().isPresent() && lattice.isExtended() && lattice.stiffness().isPresent()
        ? Stencil.radius(lattice)
        : 0;
  }

  private boolean isWithin(int cells, int node) {
    return cells > 0 && isWithin(cube, cells, node);
  }

  /** Whether a node is among so many outermost ones. */
  private static boolean isWithin(Cube cube, int cells, int node) {
    return IntStream.range(0, cube.dimensions())
        .map(axis -> cube.index(node, axis))
        .anyMatch(i -> i < cells || i >= cube.period() - cells);
  }

  /** Of L over the mass, by the power method from a fixed noise. */
  private double topEigenvalue() {
    double[] u = new Random(1).doubles(mass.length, -1, 1).toArray();
    double value = 1;
    for (int step = 0; step < POWER_STEPS; step++) {
      double[] image = bonds.apply(u);
      double before = norm(u, mass);
      for (int p = 0; p < u.length; p++) {
        u[p] = image[p] * mobility[p] / before;
      }
      value = norm(u, mass);
    }
    return value;
  }

  private static double norm(double[] u, double[] weights) {
    double sum = 0;
    for (int p = 0; p < u.length; p++) {
      sum += weights[p] * u[p] * u[p];
    }
    return Math.sqrt(sum);
  }

  /** The box at one step. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record State(double[] u, double[] v, double energy) {}

  LatticeSolution run() {
    double[] u = cube.real(problem.displacement(), 0);
    double[] v = cube.real(problem.velocity(), 0);
    double[] f = cube.real(problem.source(), 0);
    Arrays.setAll(u, p -> mobility[p] == 0 ? 0 : u[p]);
    Arrays.setAll(v, p -> mobility[p] == 0 ? 0 : v[p]);
    Optional<ChernLayer> layer =
        lattice
            .layer()
            .map(
                given ->
                    new ChernLayer(
                        new LayerLines(lattice, given, cube, bonds),
                        cube.h(),
                        dt * problem.speed()));
    Cube kept = Cube.around(lattice, 1);
    int[] keptNodes = cube.nodesOf(kept);
    int[] box = cube.nodesOf(Cube.around(lattice, 0));
    double[] edge = new double[u.length];
    Arrays.stream(box).forEach(p -> edge[p] = 1);
    double[] outflow = bonds.apply(edge);
    double[] frames = problem.frames();
    double[] values = new double[Math.multiplyExact(keptNodes.length, frames.length)];
    double[] energies = new double[frames.length];
    double allowed = Double.POSITIVE_INFINITY;
    double peak = 0;
    double forcing = norm(f, mobility);
    State last = new State(u, v, 0);
    for (int step = 0, frame = 0; frame < frames.length; step++) {
      double t = step * dt;
      double[] w = uniform.smoothed(u);
      double[] force = bonds.addTo(cube.laplacian(w), u);
      boolean wanted = frames[frame] <= t + dt * (1 + 1e-9);
      boolean checked = wanted || step % STEPS_PER_CHECK == 0;
      double strain = checked ? Math.abs(dot(u, force)) : 0;
      layer.ifPresent(given -> given.advance(w, force));
      double before = step == 0 || forcing == 0 ? 0 : impulse(t, t - dt);
      double after = forcing == 0 ? 0 : impulse(t, t + dt);
      allowed += GROWTH * swing * forcing * Math.abs(before);
      if (step > 0) {
        kick(v, force, f, before);
      }
      double energy = 0;
      if (checked) {
        double inBox = 0;
        for (int p : box) {
          energy += mass[p] * v[p] * v[p] / 2;
          inBox += u[p] * force[p];
        }
        for (int p = 0; p < u.length; p++) {
          inBox -= outflow[p] * u[p] * u[p] / 2;
        }
        energy += inBox / 2;
        // A layer compresses what it damps, so its strain may rise, and counts only towards what is
        // allowed.
        double motion = Math.pow(norm(v, mass), 2);
        double held = Math.sqrt(motion + Math.abs(inBox));
        if (!(held <= allowed + GROWTH_FLOOR * peak)) {
          throw LatticeCause.GROWTH.refusal(t);
        }
        peak = Math.max(peak, held);
        allowed = Math.min(allowed, GROWTH * swing * Math.sqrt(motion + strain));
        problem.body().progress("t = " + Numbers.brief(t) + " of " + Numbers.brief(problem.end()));
      }
      allowed += GROWTH * swing * forcing * Math.abs(after);
      if (wanted) {
        State now =
            new State(
                Arrays.stream(keptNodes).mapToDouble(p -> u[p]).toArray(),
                Arrays.stream(keptNodes).mapToDouble(p -> v[p]).toArray(),
                Math.max(0, energy));
        for (; frame < frames.length && frames[frame] <= t + 1e-9 * dt; frame++) {
          double share = Math.min(1, 1 + (frames[frame] - t) / dt);
          energies[frame] = share * now.energy + (1 - share) * last.energy;
          interpolate(step == 0 ? now : last, now, share, values, frame * keptNodes.length);
        }
        last = now;
      }
      kick(v, force, f, after);
      for (int p = 0; p < u.length; p++) {
        u[p] += dt * v[p];
      }
    }
    double[][] grid = Arrays.copyOf(kept.axes(), cube.dimensions() + 1);
    grid[cube.dimensions()] = frames;
    return new LatticeSolution(
        new NodalField(
            grid,
            values,
            new double[0],
            new Gaps(kept, n -> bonds.isVoid(keptNodes[n]), lattice.cracks())),
        cube.size(),
        lattice.layer(),
        Optional.empty(),
        Optional.empty(),
        energies,
        OptionalDouble.of(dt),
        OptionalDouble.empty(),
        List.of());
  }

  private static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int p = 0; p < u.length; p++) {
      sum += u[p] * v[p];
    }
    return sum;
  }

  private void kick(double[] v, double[] force, double[] f, double impulse) {
    double half = dt / 2;
    for (int p = 0; p < v.length; p++) {
      v[p] += mobility[p] * (impulse * f[p] - half * force[p]);
    }
  }

  /**
   * The signal's integral against the hat of one step, towards a neighbour. That keeps the order
   * where the signal jumps.
   */
  private double impulse(double t, double neighbour) {
    Source signal = problem.signal();
    double[] edges = Grids.cut(Math.min(t, neighbour), Math.max(t, neighbour), signal.panels());
    return SIGNAL_RULE.integral(
        edges, s -> signal.at(Math.min(s, problem.end())).re() * (1 - Math.abs(s - t) / dt));
  }

  /** Hermite's cubic between two steps. */
  private void interpolate(State from, State to, double s, double[] values, int first) {
    double rise = s * s * (3 - 2 * s);
    for (int i = 0; i < to.u.length; i++) {
      values[first + i] =
          (1 - rise) * from.u[i]
              + rise * to.u[i]
              + dt * s * (1 - s) * ((1 - s) * from.v[i] - s * to.v[i]);
    }
  }
}
