package org.nlpml.physics.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nlpml.formula.Expression;
import org.nlpml.spi.Formula;

/** No smooth formula is taken for a rough one, wherever its features lie among the samples. */
class SmoothFormulasTest {
  private static void check(int count) {
    Random random = new Random(count);
    for (int n = 0; n < count; n++) {
      double l = n == 0 ? 12.5 : 0.5 * (1 + random.nextInt(40));
      double centre = n == 0 ? 6.21 : l * (1.6 * random.nextDouble() - 0.8);
      double rate = n == 0 ? 13.5 : Math.pow(300, random.nextDouble()) * 10 / l;
      String text =
          List.of(
                  "exp(-U^2)",
                  "1+exp(-U^2)",
                  "sech(U)*cos(2*U)",
                  "2+tanh(U)",
                  "U*exp(-U^2+i*U)",
                  "exp(-U^4)")
              .get(n % 6)
              .replace("U", "(" + rate + "*(x-" + centre + "))");
      Formula formula = Expression.parse(text).bind("x", name -> 0);
      FormulaFit fit =
          n % 12 < 6
              ? new FormulaFit("source", formula, -l, 0, l)
              : new FormulaFit("density", formula, -l, l);
      double x = centre + 0.3 / rate;
      assertThat(fit.function().value(x).minus(formula.at(x)).abs()).as(text).isLessThan(1e-10);
      assertThat(fit.misfit()).as(text).isLessThan(1e-10);
    }
  }

  @Test
  void aFew() {
    check(120);
  }

  @Test
  @Tag("long")
  void thousands() {
    check(4000);
  }
}
