package org.nlpml.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.data.Row;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.Complex;

class StudyTest extends StudyFixture {
  @Test
  void crossesCasesWithSweepsAndVariesTheLastKeyFastest() {
    Study study =
        study(
            with(
                """
                let: {ratio: 0.1}
                delta: ratio/k
                cases: [{k: 1}, {k: 4, let.ratio: 0.2}]
                sweep:
                  kernel: [plain, {type: tilted, s: 0.25}]
                  discretization.h: {from: 0.04, factor: 0.5, count: 2}\
                """));
    assertThat(study.table().variedKeys())
        .containsExactly("k", "let.ratio", "kernel", "discretization.h");
    assertThat(column(study, "delta")).containsExactly(0.1, 0.1, 0.1, 0.1, 0.05, 0.05, 0.05, 0.05);
    assertThat(column(study, "discretization.h")).startsWith(0.04, 0.02, 0.04, 0.02);
    assertThat(study.table().rows())
        .extracting(row -> row.varied().get("kernel"))
        .startsWith("plain", "plain", "tilted(s=0.25)");
    assertThat(study.table().rows())
        .extracting(Row::series)
        .containsExactly(0, 0, 1, 1, 2, 2, 3, 3);
    assertThat(study.table().rows().get(0).varied()).containsEntry("let.ratio", "0.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{from: 0.01, to: 0.03, step: 0.002}|0.01 0.012 0.014 0.016 0.018 0.02 0.022 0.024 0.026"
            + " 0.028 0.03",
        "{from: 0.1, to: 0.3, step: 0.1}|0.1 0.2 0.3",
        "{from: 3, to: 1, step: -1}|3 2 1",
        "{from: 1, to: 2.2, step: 0.5}|1 1.5 2",
        "{from: 0.1, to: 0.5, count: 5}|0.1 0.2 0.3 0.4 0.5",
        "{from: 1e-2, factor: 0.1, count: 3}|0.01 0.001 0.0001",
        "{from: l, factor: 2, count: l/5}|10 20",
        "{from: l, to: 2*l, count: 3}|10 15 20",
        "7|7",
        "[1,2,4]|1 2 4"
      })
  void rangesGiveTheNumbersOneWouldType(String range, String expected) {
    assertThat(column(study(with("l: 10\nsweep: {k: " + range + "}")), "k"))
        .isEqualTo(Stream.of(expected.split(" ")).map(Double::valueOf).toList());
  }

  @Test
  void aRangeInThirdsEndsExactly() {
    assertThat(
            column(study(with("let: {a: 0}\nsweep: {let.a: {from: -1, to: 1, step: 1/3}}")), "a"))
        .hasSize(7)
        .contains(0.0)
        .endsWith(1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "delta: h;discretization: {type: mesh, h: 40/n};sweep: {let.n: [100, 200], k: [1,"
            + " 2]}|[let.n]|[0, 1, 0, 1]",
        "delta: 40/n;discretization: {type: mesh, h: 40/n};sweep: {let.n: [100, 200]}|[let.n]|[0,"
            + " 0]",
        "discretization: {type: mesh, h: delta};sweep: {delta: [0.2, 0.1]}|[delta]|[0, 0]",
        "delta: a;discretization: {type: mesh, h: delta/n};sweep: {let.n: [1, 2], let.a: [0.1,"
            + " 0.2]}|[let.n]|[0, 1, 0, 1]",
        "discretization: {type: mesh, h: 1/k};sweep: {k: [1, 2]}|[]|[0, 1]",
        "cases: [{k: 1, sweep: {discretization.h: [1, 0.5]}}, {k: 3, sweep: {discretization.h:"
            + " [0.2, 0.1, 0.05]}}]|[discretization.h]|[0, 0, 1, 1, 1]",
        "cases: [{k: 1, let.h0: 1}, {k: 3, let.h0: 0.1}];sweep: {discretization.h: {from: h0,"
            + " factor: 0.5, count: 2}}|[let.h0, discretization.h]|[0, 0, 1, 1]",
        "sweep: {discretization: [{type: mesh, h: 1}, {type: mesh, h: 0.5}, {type: mesh, h: 1,"
            + " order: 4}]}|[discretization.h]|[0, 0, 1]"
      })
  void findsTheSeriesThatRefineAMesh(String lines, String meshKeys, String series) {
    Study study = study(with(lines.replace(';', '\n')));
    assertThat(study.table().meshKeys()).hasToString(meshKeys);
    assertThat(study.table().rows().stream().map(Row::series).toList()).hasToString(series);
  }

  @Test
  void formulasInPluginsAndTheSourceSeeTheNamesOfTheirCase() {
    Study study =
        study(
            with(
                """
                kernel: {type: tilted, gamma: a*r + d}
                pml: {d: l/2}
                source: i*x*h + delta
                sweep: {let.a: [1, 2]}\
                """));
    LineSettings second = (LineSettings) study.resolve(1).settings();
    assertThat(second.wave().kernel().plugin().gamma(3)).isEqualTo(11);
    assertThat(second.source().formula().plugin().at(4)).isEqualTo(Complex.of(0.1, 2));
    assertThat(second.wave().kernel())
        .isNotEqualTo(((LineSettings) study.resolve(0).settings()).wave().kernel());
    assertThat(second.source().formula())
        .isEqualTo(((LineSettings) study.resolve(0).settings()).source().formula());
  }

  @Test
  void aCaseChangesOnlyTheKeysThatItNames() {
    Study study =
        study(
            with(
                """
                pml: {d: 5, decay: 1e-8, profile: ramp}
                measures: [gauge]
                cases: [{pml: {sigma0: 2}}, {pml.profile.degree: 3, pml.d: null, measures.gauge.at: 4}]\
                """));
    assertThat(study.table().rows().get(0).numbers())
        .containsEntry("pml.d", 5.0)
        .containsEntry("pml.sigma0", 2.0)
        .doesNotContainKey("pml.decay");
    assertThat(study.table().rows().get(1).numbers())
        .containsEntry("pml.profile.degree", 3.0)
        .containsEntry("pml.decay", 1e-8)
        .containsEntry("measures.gauge.at", 4.0)
        .doesNotContainKey("pml.d");
    assertThat(study.table().numberColumns()).contains("reading");
  }

  @Test
  void theCommandLineWinsOverCasesAndSweeps() {
    String text =
        with("cases: [{k: 1}, {k: 3}]\nsweep: {discretization.h: [1, 0.5], kernel: [tilted]}");
    Study set = study(text, "k=2pi", "discretization.h=0.25", "kernel.s=0.1", "title=a: b");
    assertThat(column(set, "k")).containsExactly(2 * Math.PI, 2 * Math.PI);
    assertThat(column(set, "discretization.h")).containsOnly(0.25);
    assertThat(column(set, "kernel.s")).containsOnly(0.1);
    assertThat(set.table().title()).isEqualTo("a: b");
    assertThat(set.table().rows()).extracting(Row::id).doesNotHaveDuplicates();
    assertThat(column(study(text, "sweep.discretization.h=null", "l=[5, 6]"), "l"))
        .containsExactly(5.0, 6.0, 5.0, 6.0);
    assertThatThrownBy(() -> study(text, "delta=0,1"))
        .hasMessageStartingWith("--set: delta:")
        .hasMessageContaining("decimal comma");
    assertThatThrownBy(() -> study(text, "let.typo=1")).hasMessageContaining("names nothing");
  }

  @Test
  void everySettingAndNothingElseChangesTheKeyOfACase() {
    Stream<String> changes =
        Stream.of(
            "title: t",
            "k: 3",
            "delta: 0.2",
            "l: 9",
            "source: x",
            "source: x*k",
            "reference: local",
            "kernel: tilted",
            "kernel: {type: tilted, s: 0.4}",
            "kernel: {type: tilted, gamma: 2r}",
            "pml: {d: 1}",
            "pml: {sigma0: 1}",
            "pml: {stretch: 1}",
            "pml: {decay: 0.1}",
            "pml: {continuation: none}",
            "pml: {profile: ramp}",
            "measures: gauge",
            "discretization: {type: mesh, h: 0.4}");
    assertThat(changes.map(line -> keys(study(with(line))))).doesNotHaveDuplicates();
    assertThat(keys(study(with("title: other\nlet: {unused: 1}\nk: 4/2\nl: 10\nreference: Exact"))))
        .isEqualTo(keys(study(BASE)));
  }
}
