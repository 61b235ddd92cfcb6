package org.nlpml.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.yaml.InputException;

/** Files as people type them, and as they get them wrong. */
class StudyInputTest extends StudyFixture {
  private static final String CLEAN =
      """
      # café
      title: Convergence
      kernel: {type: tilted, gamma: exp(-r^2)}
      k: 2*pi
      delta: 0.001
      pml:
        profile: ramp
        decay: 0.0000000001
      discretization: {type: mesh}
      sweep:
        discretization.h: [0.5, 0.25]
      """;

  @TempDir Path folder;

  private Study fromBytes(byte[] bytes) throws IOException {
    return study(StudyFile.read(Files.write(folder.resolve("s.yaml"), bytes)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsAnyEncodingWithWindowsLineEnds(String charset, boolean marked) throws IOException {
    byte[] bytes =
        ((marked ? "\ufeff" : "") + CLEAN.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
    assertThat(fromBytes(bytes).table()).isEqualTo(study(CLEAN).table());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.0000000001|1e-10",
        "0.001|1E-3",
        "0.001|.1e-2",
        "0.001|\"0.001\"",
        "0.001|10**−3",
        "^|**",
        "-r|−r",
        "2*pi|2pi",
        "2*pi|2π",
        "tilted|TILTED",
        "ramp|Ramp",
        "'k: '|'k:\t'",
        "'k: '|'k:\u00a0'",
        "'title: Convergence'|'---\ntitle: Convergence # \ud83d\ude00'"
      })
  void readsOtherSpellingsAlikeUnderATurkishLocale(String clean, String typed) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(CLEAN).contains(clean);
      assertThat(keys(study(CLEAN.replace(clean, typed)))).isEqualTo(keys(study(CLEAN)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void readsJsonAnchorsAndDottedKeys() {
    String json =
        """
        {
        \t"kernel":{"type":"tilted","gamma":"exp(-r^2)"},"k":6.283185307179586,"delta":1e-3,
        \t"pml":{"profile":"ramp","decay":1e-10},
        \t"discretization":"mesh","sweep":{"discretization.h":[0.5,0.25]}
        }\
        """;
    assertThat(keys(study(json))).isEqualTo(keys(study(CLEAN)));
    assertThat(column(study(with("pml.d: 3\ncases: [&a {k: 5}, {<<: *a, l: 2}]")), "k"))
        .containsExactly(5.0, 5.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "kernal: plain|s.yaml:1: kernal|did you mean 'kernel'",
        "kernel: plane|s.yaml:1: kernel|did you mean 'plain'",
        "kernel: java.lang.Runtime|s.yaml:1: kernel|unknown kernel",
        "kernel: !!java.io.File [x]|s.yaml:1: kernel|tag",
        "kernel: {type: tilted, gama: r}|s.yaml:1: kernel.gama|did you mean 'gamma'",
        "kernel: {type: tilted, s: 1}|s.yaml:1: kernel.s|above 0 and below 1",
        "kernel: {type: tilted, gamma: x}|s.yaml:1: kernel.gamma|unknown name 'x'",
        "kernel: {type: tilted, gamma: max(0, r)}|s.yaml:1: kernel.gamma|in quotes",
        "kernel: {type: tilted, mood: picky}|s.yaml:1: kernel|be less picky",
        "kernel: {type:tilted}|s.yaml:1: kernel|space after the colon",
        "kernel: [plain, tilted]|s.yaml:1: kernel|under sweep",
        "discretization: mesh|s.yaml:1: discretization|needs 'h'",
        "pml:;  sigma: 1|s.yaml:2: pml.sigma|did you mean 'sigma0'",
        "pml:;\td: 1|s.yaml:2|tab",
        "pml:;  d: 1;\tsigma0: 1|s.yaml:3|tab",
        "pml: {sigma0: 1, decay: 0.1}|s.yaml:1: pml.decay|keep one",
        "pml: {decay: 2}|s.yaml:1: pml.decay|below 1",
        "pml: {profile: {type: ramp, degree: 2.5}}|s.yaml:1: pml.profile.degree|whole number",
        "sigma0: 1|s.yaml:1: sigma0|did you mean 'pml.sigma0'",
        "k: 1;k: 2|s.yaml:2: k|duplicate key, first given on line 1",
        "k: -1|s.yaml:1: k|positive",
        "k: .nan|s.yaml:1: k|finite",
        "k: 1/0|s.yaml:1: k|finite",
        "k: NaN|s.yaml:1: k|finite",
        "k: 2i|s.yaml:1: k|complex",
        "k:|s.yaml:1: k|no value",
        "k: true|s.yaml:1: k|unknown name",
        "k: 1/delta;delta: 1/k|s.yaml:2: delta|k -> delta -> k",
        "let: {a: a}|s.yaml:1: let.a|circular",
        "let: {h: 1}|s.yaml:1: let.h|discretization.h",
        "let: {r: 1};kernel: tilted|s.yaml:2: kernel.gamma|rename it in let",
        "source: x/d|s.yaml:1: source|pml.d is not set",
        "delta: 0,1|s.yaml:1: delta|decimal comma",
        "pml: {d: 2,5}|s.yaml:1: pml.d|decimal comma",
        "sweep: {k: [1,5, 2,5]}|s.yaml:1: sweep.k|decimal comma",
        "sweep: {k: [1, 2,5]}|s.yaml:1: sweep.k|decimal comma",
        "sweep: {k: [1,05]}|s.yaml:1: sweep.k|decimal comma",
        "sweep: {pml.sigma0: [0,5]}|s.yaml:1: sweep.pml.sigma0|decimal comma",
        "sweep:|s.yaml:1: sweep|empty",
        "sweep: {k: []}|s.yaml:1: sweep.k|empty",
        "cases: []|s.yaml:1: cases|empty",
        "sweep: {k: {from: 2, to: 1, step: 1}}|s.yaml:1: sweep.k.step|empty",
        "sweep: {k: {from: 1, to: 2}}|s.yaml:1: sweep.k|a range is",
        "sweep: {k: [1, -1]}|s.yaml:1: sweep.k[2]|in the case with k = -1",
        "sweep: {h: [1]}|s.yaml:1: sweep.h|did you mean 'discretization.h'",
        "sweep: {discretization.hh: [1]}|s.yaml:1: sweep.discretization.hh|did you mean 'h'",
        "sweep: {k.re: [1]}|s.yaml:1: sweep.k.re|has no key",
        "let: {ratio: 1};sweep: {let.ratoi: [1]}|s.yaml:2: sweep.let.ratoi|did you mean"
            + " 'let.ratio'",
        "cases: [{k: 1}];sweep: {k: [2]}|s.yaml:2: sweep.k|keep one",
        "cases: [{title: a}]|s.yaml:1: cases[1].title|cannot vary",
        "measures: [gauge, gauge]|s.yaml:1: measures[2]|taken",
        "output: {solution: no}|s.yaml:1: output.solution|did you mean 'solutions'",
        "title: a: b|s.yaml:1|quotes",
        "title: a;---|s.yaml:3|second document",
        "sweep: {k: {from: 1, to: 2, count: 1e12}}|s.yaml:1: sweep.k|limit of 100000",
        "sweep: {k: &r {from: 1, to: 2, count: 99999}, l: *r, delta: *r}|s.yaml:1: sweep.l|limit of"
            + " 100000"
      })
  void namesThePlaceAndTheCause(String lines, String place, String cause) {
    assertThatThrownBy(() -> study(with(lines.replace(';', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(place)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatIsEmptyUndecodableOrPastALimit() {
    assertThatThrownBy(() -> study("")).hasMessage("s.yaml:1: the file is empty");
    assertThatThrownBy(() -> study("# only a comment\n")).hasMessageContaining("empty");
    assertThatThrownBy(() -> fromBytes(with("title: café").getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContainingAll(":1: title", "UTF-8");
    assertThatThrownBy(
            () -> fromBytes((BASE + "#".repeat(1 << 20)).getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("limit of 1 MiB");
    assertThatThrownBy(() -> study("k: " + "[".repeat(100_000)))
        .hasMessageContaining("limit of 32");
    assertThatThrownBy(() -> study("k: [&a 1" + ", *a".repeat(1001) + "]"))
        .hasMessageContaining("limit of 1000");
    StringBuilder doubling = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 28; i++) {
      doubling.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThatThrownBy(() -> study(doubling.toString())).hasMessageContaining("aliases expanded");
  }

  @Test
  void anyTextGivesAStudyOrAClearError() {
    String seed =
        CLEAN
            + "  l: {from: 1, to: 2, step: 0.5}\n"
            + "let: {a: 2, b: a}\n"
            + "measures: [gauge]\n"
            + "cases:\n"
            + "  - &c {k: b, pml.d: 1}\n"
            + "  - {sweep: {let.a: {from: 1, factor: 2, count: 2}}}\n";
    List<String> pieces =
        List.of(
            "",
            "",
            "{",
            "}",
            "[",
            "]",
            ": ",
            ",",
            ".",
            "\n",
            "\n  ",
            "\t",
            "- ",
            "? ",
            "*c",
            "&c ",
            "!",
            "!!map ",
            "\"",
            "'",
            "\\U",
            "\"\\UFFFFFFFF\"",
            "|",
            "%",
            "#",
            "<<: ",
            "null",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "[]",
            "{}",
            "k",
            "h",
            "d",
            "type",
            "let",
            "sweep",
            "pml.",
            "measures.",
            "from",
            "\0",
            "\u0085",
            "\ud83d\ude00",
            "---\n");
    Random random = new Random(2);
    int valid = 0;
    for (int trial = 0; trial < 6000; trial++) {
      List<String> words = new ArrayList<>(List.of(seed.split("\\b", -1)));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(words.size());
        words.set(
            at,
            pieces.get(random.nextInt(pieces.size()))
                + (random.nextBoolean() ? words.get(at) : ""));
      }
      String text = String.join("", words);
      String[] overrides =
          trial % 4 > 0
              ? new String[0]
              : new String[] {
                words.get(random.nextInt(words.size()))
                    + "="
                    + pieces.get(random.nextInt(pieces.size()))
              };
      try {
        valid += study(text, overrides).table().rows().isEmpty() ? 0 : 1;
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as(text)
            .matches("(?s)(s\\.yaml:\\d+|--set): .+")
            .doesNotContain("Exception");
      } catch (RuntimeException e) {
        throw new AssertionError(text + List.of(overrides), e);
      }
    }
    assertThat(valid).isGreaterThan(100);
  }
}
