package org.nlpml.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.report.expect.Verdict;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Yaml;

class ExpectationTest {
  private static Verdict judge(String expectation, Table table) {
    Table pending = Cases.unsolved(table, Row.Status.PENDING, row -> true);
    Node study = Yaml.parse("expect:\n  - {" + expectation + "}", "s.yaml");
    return Cases.PRESENTER.read(study, pending).verdicts(table).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          of: l2, order: 2, tolerance: 1e-9                    | true  | order of l2 is 2, expected 2
          of: l2, order: 3, tolerance: 0.5                     | false | order of l2 is 2, expected 3
          of: [l2, h1], order: 2, tolerance: 0.1               | false | order of h1 is 1
          of: l2, order: 2.2, tolerance: 10%                   | true  | 2.2 +/- 10%
          of: l2, order: 2.3, tolerance: 10%                   | false | 2.3 +/- 10%
          of: l2, order: {min: 1.9}                            | true  | at least 1.9
          of: h1, order: {min: 1.9}                            | false | is 1, expected at least 1.9
          of: l2, against: 1/h, order: -2, tolerance: 1e-9     | true  | gaussian: order
          of: l2, order: 2, tolerance: 0.1, last: 2            | true  | 2 points, h from 0.0125 to 0.00625
          of: l2, order: 2, tolerance: 0.1, last: 6            | false | 5 in range, 6 needed
          of: l2, order: 2, tolerance: 0.1, over: {h: {min: 0.05}}   | false | 2 in range, 3 needed
          of: l2, order: 2, tolerance: 0.1, over: {l2: {min: 1e-3}}  | false | exponential: too few
          of: l2, order: 2, tolerance: 0.1, series: []         | false | occurs twice
          of: l2 - 0.001, order: 2, tolerance: 9               | false | is not positive
          of: l2, order: 20*h, tolerance: 9                    | false | changes within the series
          of: l2, max: 0.031                                   | true  | l2 is 0.03, expected at most 0.031 (at [discretization.h=0.1
          of: l2, max: 0.02                                    | false | the worst of 1 that fail among 10
          of: l2, max: 0.02, where: {kernel: Exponential}      | true  | closest call of 5
          of: l2, max: 0.0299999                               | false | at most 0.0299999
          of: l2, min: 0.9*h^2, max: 3.1*h^2                   | true  | at least
          of: l2, min: 1.1*h^2                                 | false | 5 that fail
          of: max/h, equals: 2, tolerance: 1e-12               | true  | max/h is 2
          of: rate_l2, min: 1.9                                | false | rate_l2 is empty in [discretization.h=0.1
          of: rate_l2, min: 1.9, last: 4                       | true  | closest call of 4
          of: l2, max: estimate                                | false | estimate is empty
          of: l2, max: 1, over: {estimate: {max: 1}}           | false | estimate is empty
          of: log(-l2), max: 1                                 | false | not a finite real number
          of: l2, max: 1, where: {l2: {min: 5}}                | false | where matches no case
          of: l2, max: 1, where: {k: 4*pi/5, h: [0.1, 0.025]}  | true  | closest call of 4
          """)
  void aClaimPassesOnlyIfItIsMeasuredAndTrue(String expectation, boolean holds, String says) {
    Verdict verdict = judge(expectation, Cases.convergence());
    assertThat(verdict.passed()).isEqualTo(holds);
    assertThat(verdict.toString()).startsWith(holds ? "passed" : "FAILED").contains(says);
  }

  @Test
  void anExponentialRateIsFittedAboveTheFloorAgainstEachSeriesOwnValue() {
    String claim = "of: l2, against: sigma0, rate: -ktilde_re*d, tolerance: 0.001%";
    Verdict above = judge(claim + ", over: {l2: {min: 2e-5}}", Cases.truncation());
    assertThat(above.passed()).isTrue();
    assertThat(above.toString()).contains("k = 2: rate of l2 is -20,", "k = 4: rate of l2 is -40,");
    assertThat(judge(claim, Cases.truncation()).passed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "of: l2, max: 9",
        "of: k, max: 9",
        "of: l2, max: 9, where: {l2: {max: 9}}",
        "of: l2, max: 9, where: {regime: propagating}",
        "of: l2, against: sigma0, rate: -ktilde_re*d, tolerance: 1%, over: {l2: {min: 2e-5}}"
      })
  void aFailedCaseNeverSlipsOutOfAClaim(String claim) {
    assertThat(judge(claim, Cases.truncation()).passed()).isTrue();
    Verdict verdict =
        judge(
            claim,
            Cases.unsolved(Cases.truncation(), Row.Status.FAILED, row -> row.id().equals("c3")));
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.toString()).contains("[k=2.0, pml.sigma0=" + 0.1 * 3 + "] failed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          of: l3, max: 1                                    | did you mean 'l2'
          of: l2, mx: 1                                     | did you mean 'max'
          of: l2                                            | nothing is claimed
          of: [], max: 1                                    | at least one column
          of: kernel, max: 1                                | holds words
          of: l2, order: 2                                  | needs a tolerance
          of: l2, order: 2, tolerance: -1                   | cannot be negative
          of: l2, order: 2, max: 1, tolerance: 1            | cannot go with order
          of: l2, max: 1, tolerance: 1                      | does not apply
          of: l2, rate: 2, tolerance: 1                     | 'against' is missing
          of: l2, order: 2, tolerance: 1, last: 1           | at least 2
          of: l2, max: 1, series: kernal                    | did you mean 'kernel'
          of: l2, max: 1, where: {k: 3}                     | matches no case
          of: l2, max: 1, where: {h: 0.3}                   | matches no case
          of: l2, max: 1, where: {kernel: [gaussian, sech]} | 'sech' matches no case
          of: l2, max: 1, where: {kernel: gaussian, case: c0} | together match no case
          """)
  void aMistakeIsFoundBeforeTheSolve(String expectation, String says) {
    assertThatThrownBy(() -> judge(expectation, Cases.convergence()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("s.yaml:2", says);
  }
}
