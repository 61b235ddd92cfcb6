package org.nlpml.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Runner;
import org.nlpml.run.Timeout;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;
import org.nlpml.study.StudyFile;
import org.nlpml.wiring.Wiring;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The loops that solves spend their time in, on a warm JVM. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class InnerLoops {
  private static final String PROBLEM =
      "{kernel: exponential, k: 4*pi/5, delta: 1/(4*pi), pml: {d: 10, sigma0: 1}}";
  private static final int POINTS = 1000;
  private static final int ROWS = 2000;
  private static final int BAND = 200;

  private static LineSettings settings(String override) {
    return (LineSettings)
        Wiring.of(Plugins.load(List.of(), warning -> {}), notice -> {}, Timeout.NONE)
            .get(Runner.class)
            .read(new StudyFile("bench", "bench", PROBLEM), List.of(override))
            .resolve(0)
            .settings();
  }

  private static Problem problem(LineSettings settings) {
    return new Problems().problem(settings, Resolution.of(settings.discretization()));
  }

  @State(Scope.Benchmark)
  public static class Layers {
    @Param({"exponential", "constant", "{type: formula, gamma: exp(-r)}"})
    public String kernel;

    PairKernel pairs;

    @Setup
    public void build() {
      pairs = problem(settings("kernel=" + kernel)).pairKernel();
    }
  }

  /** One value of the pair kernel inside the layer. */
  @Benchmark
  @OperationsPerInvocation(POINTS)
  public double pairKernel(Layers layers) {
    double sum = 0;
    for (int i = 1; i <= POINTS; i++) {
      sum += layers.pairs.at(11 + 0.008 * i, 7e-5 * i).im();
    }
    return sum;
  }

  /** One complex multiply-add of a band factorization, the filling of the matrix included. */
  @Benchmark
  @OperationsPerInvocation(ROWS * BAND * BAND)
  public Object bandFactorization() {
    BandMatrix matrix = new BandMatrix(ROWS, BAND);
    for (int i = 0; i < ROWS; i++) {
      for (int j = i; j < Math.min(ROWS, i + BAND + 1); j++) {
        matrix.addSymmetric(i, j, Complex.of(i == j ? 10 : -1.0 / (j - i), 0.01));
      }
    }
    return matrix.factor();
  }

  @State(Scope.Benchmark)
  public static class Methods {
    @Param({"{type: ac, h: 40/16000}", "{type: ac, h: 40/160000}", "fourier"})
    public String method;

    Discretization discretization;
    Problem problem;

    @Setup
    public void build() {
      LineSettings settings = settings("discretization=" + method);
      discretization = settings.discretization().plugin();
      problem = problem(settings);
    }
  }

  /** A whole assembly and solve. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Solution solve(Methods methods) {
    return methods.discretization.solve(methods.problem);
  }
}
