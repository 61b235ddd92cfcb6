package org.nlpml.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.report.Tools;
import org.nlpml.report.chart.Label;

class LatexTest {
  @TempDir Path folder;

  private static String table(List<String> labels) {
    List<List<Label>> lines = labels.stream().map(text -> List.of(Label.tex(text))).toList();
    return Latex.tabular(
        labels.get(0),
        new ConvergenceTable.Cells(
            lines.get(0), List.of(new ConvergenceTable.Block(Label.EMPTY, lines))));
  }

  private String compile(String body) throws Exception {
    Files.writeString(
        folder.resolve("t.tex"),
        "\\documentclass{article}\\pagestyle{empty}\\begin{document}\n"
            + body
            + "\\end{document}\n");
    Tools.run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "t.tex");
    assertThat(Files.readAllLines(folder.resolve("t.log")))
        .noneMatch(line -> line.contains("Missing character") || line.contains("invalid in math"));
    return Tools.run(folder, "pdftotext", "-enc", "UTF-8", "t.pdf", "-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          $\\tilde k\\delta$; $\\tilde{k}\\ensuremath{\\delta}$
          $a\\tilde k$; $a\\tilde{k}$
          $\\tilde{\\mathrm{k}}$; $\\tilde{\\mathrm{k}}$
          $ak̃b$; $a\\tilde{k}b$
          Re k̃; Re $\\tilde{\\mathrm{k}}$
          $\\hat{fg} \\bar{u_h}$; $\\widehat{fg}$ $\\overline{u_{h}}$
          $\\dot{\\vec u}_h^2$; $\\dot{\\vec{u}}_{h}^{2}$
          $e^{x^2}_\\mathrm{max}$; $e^{x^{2}}_{\\mathrm{max}}$
          ∇u ℓ; \\ensuremath{\\nabla}u \\ensuremath{\\ell}
          10⁻¹²; 10\\ensuremath{{{}^{\\ensuremath{-}12}}}
          Fréchet, Gauß; Fr\\'{e}chet, Gau\\ss{}
          $\\sqrt{ab}$; \\ensuremath{\\surd}($ab$)
          $\\frac{a}{b}$; \\textbackslash{}frac\\{$a$\\}\\{$b$\\}
          """)
  void aLabelKeepsItsMeaning(String label, String latex) {
    assertThat(LatexText.of(Label.tex(label))).isEqualTo(latex);
  }

  @Test
  void aCharacterThatLatexLacksIsShownByItsCode() {
    assertThat(table(List.of("a", "波 𝒪")))
        .contains("{[U+6CE2]} {[U+1D4AA]}")
        .matches(Latex::lacksCharacters);
    assertThat(Latex.lacksCharacters(table(List.of("∇u ℓ µ Α ℝ [U+")))).isFalse();
  }

  @Test
  void pdfTexSetsTheAccentsAndSymbols() throws Exception {
    assertThat(compile(table(List.of("x", "$a\\tilde k\\delta$", "∇u ℓ"))).replace(" ", ""))
        .contains("ak̃δ", "∇uℓ");
  }

  @Test
  void pdfTexAcceptsEveryCharacterAndAnyLabel() throws Exception {
    List<String> labels = new ArrayList<>();
    IntStream.concat(IntStream.range(0, 0x400), IntStream.range(0x1D00, 0x2B00))
        .mapToObj(Character::toString)
        .filter(c -> !Latex.lacksCharacters(table(List.of(c))) || c.hashCode() % 200 == 0)
        // These need the text companion fonts, which a small TeX would first have to generate.
        .filter(c -> !"§¶£©‰€`$".contains(c))
        .forEach(
            c -> labels.add(c + " $" + c + "^" + c + "_{\\mathrm{" + c + "}}\\hat " + c + "$"));
    String[] pieces =
        "\\tilde \\vec \\bar \\mathrm \\sqrt \\mathbb \\input { { } } ^ _ \\ k R ' ² ₁ é \u0303 \\delta ~ & % # [ * \n"
            .split(" ", -1);
    Random random = new Random(5);
    for (int trial = 0; trial < 1500; trial++) {
      String text =
          random.ints(9, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
      labels.add(trial % 5 == 0 ? text : "$" + text + "$");
    }
    StringBuilder tables = new StringBuilder();
    for (int i = 0; i < labels.size(); i += 40) {
      tables
          .append(table(labels.subList(i, Math.min(i + 40, labels.size()))))
          .append("\\newpage\n");
    }
    assertThat(tables.chars().max().orElseThrow()).isLessThan(128);
    compile(tables.toString());
  }
}
