package org.nlpml.pml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nlpml.data.Readings;
import org.nlpml.datafile.Interpolation;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.spi.Wave;

/**
 * No silent wrong number, and no idle warning, on seeded random problems. A new feature adds its
 * own family. {@code -Plong -Dnlpml.problems=600} makes the check long, and {@code -Dnlpml.seed=N}
 * starts it at the problem that a failure names. {@code -Dnlpml.family=N} keeps to one.
 */
class RandomCheckTest {
  /** Families take turns; one that stands twice is drawn twice as often. */
  private static final List<Function<Draw, Trial>> FAMILIES =
      List.of(
          RandomCheckTest::toATolerance,
          RandomCheckTest::onTheWholeLine,
          RandomCheckTest::toATolerance,
          RandomCheckTest::onAGrid,
          RandomCheckTest::toATolerance,
          RandomCheckTest::withASpike,
          RandomCheckTest::inAMedium,
          RandomCheckTest::fromATable,
          RandomCheckTest::withAHardKernel);

  /** A problem, and the error that a result without a warning may have. */
  private record Trial(Case problem, double allowed) {}

  private static Case pulsed(Draw draw, double l, double leastKl, double mostKl) {
    Case medium = draw.medium(l, leastKl, mostKl);
    return draw.withProfile(medium).with("source: " + draw.pulse(l, medium.wave().wavenumber()));
  }

  /** Backward waves are refused a layer, so they go to the method that needs none. */
  private static Trial by(String method, double allowed, Case problem) {
    return problem.wave().realRoots().size() > 1
        ? new Trial(problem.with("method: fourier"), 1e-9)
        : new Trial(problem.with("method: " + method), allowed);
  }

  private static Trial toATolerance(Draw draw) {
    double tolerance = draw.decades(1e-11, 1e-3);
    return by(
        "galerkin tolerance=" + tolerance,
        tolerance,
        pulsed(draw, draw.decades(0.1, 100), draw.oneIn(2) ? 1e-6 : 1, 1e3));
  }

  private static Trial onTheWholeLine(Draw draw) {
    return by("fourier", 1e-9, pulsed(draw, draw.decades(0.1, 100), draw.oneIn(2) ? 1e-6 : 1, 1e3));
  }

  private static Trial onAGrid(Draw draw) {
    double l = draw.decades(1, 10);
    return by(
        draw.oneIn(2) ? "ac h=" + l / 400 : "galerkin degree=6 h=" + l / 30,
        0.3,
        pulsed(draw, l, 1, 20));
  }

  private static Trial fromATable(Draw draw) {
    Case medium = draw.medium(1, 0.5, 10);
    StringBuilder rows = new StringBuilder("-1,0\n");
    double step = draw.decades(0.03, 0.2);
    for (double x = -1 + step; x < 1 - step; x += step * draw.between(0.2, 1)) {
      rows.append(x + "," + Math.exp(-60 * x * x) * draw.between(0.99, 1) + "\n");
    }
    try {
      Path file = Files.writeString(Files.createTempFile("source", ".csv"), rows + "1,0\n");
      file.toFile().deleteOnExit();
      return by(
          "galerkin tolerance=1e-5",
          1e-5,
          medium.with(
              "source: "
                  + file
                  + "; interpolation: "
                  + draw.among(List.of(Interpolation.values()))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Trial withASpike(Draw draw) {
    double width = draw.decades(2e-8, 1e-3);
    String u = "(x-" + draw.between(-0.9, 0.9) + ")/" + width;
    String spike =
        draw.among(List.of("exp(-(" + u + ")^2)", "(abs(" + u + ")<1)", "sech(" + u + ")"));
    // The Green's function is a reference at any width.
    return by(
        "galerkin tolerance=1e-6",
        1e-6,
        Case.of(
            "kernel: exponential; l: 1; k: "
                + draw.decades(0.1, 10)
                + "; delta: "
                + draw.decades(1e-4, 0.09)
                + "; source: "
                + draw.pulse(1, 0)
                + "+"
                + spike
                + "/"
                + 10 * width));
  }

  /** Heavy tails, strong singularities and changes of sign, with unbounded and separate shapes. */
  private static Trial withAHardKernel(Draw draw) {
    double l = draw.decades(0.1, 100);
    double ktilde = draw.decades(0.05, 20) / l;
    boolean heavy = draw.oneIn(2);
    Case medium =
        Case.of(
            "l: "
                + l
                + "; delta: "
                + Math.min(0.2 * l, 1 / ktilde) * draw.decades(0.01, 1)
                + "; k: 0.3/delta; kernel: "
                + draw.among(
                    heavy
                        ? List.of(
                            "fractional s=" + draw.between(0.1, 0.95),
                            "formula gamma=1/(1+r^2) scale=own",
                            "formula gamma=(1+r)^-" + draw.between(0.5, 2) + "/r scale=own")
                        : List.of(
                            "power beta=" + draw.between(-1, 2.9),
                            "formula gamma=(1-r^2/4)*exp(-r^2)",
                            "formula gamma=exp(-r)*cos(r/2)",
                            "formula gamma=3*exp(-r) scale=own",
                            "tempered-fractional s=0.6")));
    Wave wave = medium.wave();
    boolean evanescent = draw.oneIn(4) && Double.isFinite(wave.cutoff());
    Case problem =
        medium.with(
            "k: "
                + (evanescent
                    ? wave.cutoff() * draw.between(1.1, 2)
                    : Math.sqrt(wave.symbol(ktilde)))
                + "; source: "
                + draw.pulse(l, evanescent ? 0 : ktilde));
    if (!heavy && draw.oneIn(2)) {
      problem =
          problem.with(
              draw.among(
                  List.of(
                      "profile: inverse",
                      "profile: inverse power=2",
                      "profile: polynomial; stretch_profile: linear")));
    }
    double tolerance = draw.decades(1e-9, 1e-4);
    return by(
        draw.among(List.of("galerkin", "galerkin", "modal")) + " tolerance=" + tolerance,
        tolerance,
        problem);
  }

  private static Trial inAMedium(Draw draw) {
    double tolerance = draw.decades(1e-10, 1e-4);
    double k = draw.decades(0.05, 20);
    Case medium =
        Case.of(
            "l: 1; k: "
                + k
                + "; kernel: "
                + draw.shortKernel()
                + "; delta: "
                + (draw.oneIn(6) ? 1e-8 : Math.min(0.1 / k, 0.1) * draw.decades(0.05, 1))
                + "; method: galerkin tolerance="
                + tolerance
                + "; "
                + draw.properties(draw.oneIn(3)));
    Case problem =
        draw.withProfile(medium)
            .with(
                draw.oneIn(3)
                    ? "source: " + draw.pulse(1, k)
                    : "source: 0; incident: " + draw.among(List.of("left", "right")));
    return draw.oneIn(3)
        ? new Trial(problem.with("method: ac h=" + Math.min(0.005, 0.02 / k)), 0.01)
        : new Trial(problem, tolerance);
  }

  @Test
  void aFewResultsAreRightOrWarnedOf() {
    check(18, 4);
  }

  @Tag("long")
  @Test
  void aResultIsRightOrWarnedOfAndSeldomBoth() {
    // By default it starts past two problems that take ten seconds each.
    check(Integer.getInteger("nlpml.seed", 18), Integer.getInteger("nlpml.problems", 24));
  }

  private static void check(int first, int count) {
    SoftAssertions softly = new SoftAssertions();
    List<String> idle = new ArrayList<>();
    int good = 0;
    for (int seed = first; seed < first + count; seed++) {
      Trial trial =
          FAMILIES
              .get(Integer.getInteger("nlpml.family", seed % FAMILIES.size()))
              .apply(new Draw(seed));
      String name = "seed " + seed + " " + trial.problem;
      try {
        Readings readings = trial.problem.solve().readings();
        double error = readings.numbers().get("l2");
        String report = name + " has l2 " + error + " and " + readings.warnings();

        softly.assertThat(error).as(report).isPositive();
        softly
            .assertThat(error <= trial.allowed || !readings.warnings().isEmpty())
            .as(report)
            .isTrue();
        // That warning is the last resort: no built-in method should ever need it.
        softly
            .assertThat(readings.warnings())
            .as(report)
            .noneMatch(warning -> warning.contains("the measured error"));
        if (error <= Math.min(trial.allowed, 1e-3)) {
          good++;
          if (!readings.warnings().isEmpty()) {
            idle.add(report);
          }
        } else {
          System.out.println(report);
        }
      } catch (UnsolvableException refusal) {
        softly.fail("%s is refused: %s", name, refusal.getMessage());
      }
    }
    System.out.println(
        good
            + " of "
            + count
            + " results are good, and "
            + idle.size()
            + " of those have a warning");
    softly.assertThat(good).isGreaterThanOrEqualTo(count * 3 / 4);
    softly.assertThat(idle).hasSizeLessThanOrEqualTo(good / 50);
    softly.assertAll();
  }
}
