package org.nlpml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;

class NlpmlTest {
  private static final String PROBLEM = "{kernel: exponential, k: 1.6, delta: 0.0625}";

  @Test
  void solvesOneProblemToItsTolerance() {
    try (Nlpml nlpml = Nlpml.open()) {
      SolvedProblem solved = nlpml.solve(PROBLEM, "discretization.tolerance=1e-8");
      // The whole-line solution at x = 2.5, by a Fourier integral in SciPy.
      Complex exact = Complex.of(1.8183643682534e-01, -1.5076151362495e-01);
      assertThat(solved.solution().value(2.5).minus(exact).abs()).isLessThan(1e-8);
      assertThat(solved.result().number("l2").orElseThrow()).isLessThan(1e-8);
      assertThat(solved.result().label("regime")).contains("propagating");
    }
  }

  @Test
  void tellsAnInvalidStudyFromARefusedProblem() {
    try (Nlpml nlpml = Nlpml.open()) {
      assertThatThrownBy(() -> nlpml.solve(PROBLEM, "k=-1"))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("positive");
      assertThatThrownBy(() -> nlpml.solve(PROBLEM, "k=[1, 2]")).hasMessageContaining("use run");
      assertThatThrownBy(() -> nlpml.solve(PROBLEM, "k=16"))
          .isInstanceOf(UnsolvableException.class)
          .hasMessageContaining("cutoff");
    }
  }

  @Test
  void runsAStudy(@TempDir Path out) {
    try (Nlpml nlpml = Nlpml.open()) {
      StudyResult result = nlpml.run(Path.of("studies/quickstart.yaml"), out);
      assertThat(result.passed()).isTrue();
      assertThat(result.cases().get(3).number("rate_l2").orElseThrow()).isCloseTo(2, within(0.05));
      assertThat(out.resolve("report.html")).exists();
    }
  }
}
