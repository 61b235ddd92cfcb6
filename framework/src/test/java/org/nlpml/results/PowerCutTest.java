package org.nlpml.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders in the states that a power cut leaves. */
class PowerCutTest {
  private static final String RECORD = "{\"formatVersion\": 1, \"product\": \"nlpml\"}";
  private static final List<String> FILES =
      List.of("solutions/case-1.csv", "results.csv", "run.json", "figures/a.svg");

  @TempDir Path folder;
  private Path ledger;
  private final List<String> notices = new ArrayList<>();

  @BeforeEach
  void finishARun() throws IOException {
    ledger = folder.resolve(".nlpml/files");
    run(FILES);
    Files.createDirectory(folder.resolve(".nlpml/cases"));
  }

  private void run(List<String> paths) {
    try (OutputFolder output = OutputFolder.open(folder, notices::add)) {
      output.reserveForRun(true);
      paths.forEach(path -> output.write(path, RECORD.getBytes(StandardCharsets.UTF_8)));
      output.removeOutdated("solutions/");
    }
  }

  private void assertWhole() throws IOException {
    FILES.forEach(path -> assertThat(folder.resolve(path)).hasContent(RECORD));
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files).noneMatch(file -> file.getFileName().toString().contains("edited"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\0\0\0\0", "\n1 other\0\0", "\n1 other", "missing"})
  void aDamagedLedgerIsRebuilt(String left) throws IOException {
    Files.writeString(ledger, left);
    if (left.equals("missing")) {
      Files.delete(ledger);
    }
    run(FILES.subList(0, 3));
    run(FILES);
    assertWhole();
    assertThat(notices).singleElement().asString().contains("rebuilt");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void emptiedFilesAreWrittenAgain(boolean ledgerToo) throws IOException {
    for (String path : FILES) {
      Files.writeString(folder.resolve(path), "");
    }
    if (ledgerToo) {
      Files.writeString(ledger, "");
    }
    run(FILES);
    assertWhole();
  }

  @Test
  void recoveryLosesNothingOfTheUsers() throws IOException {
    Files.writeString(folder.resolve("results.csv"), "edited");
    Files.writeString(folder.resolve("solutions/mine.csv"), "mine");
    Files.writeString(folder.resolve("solutions/empty"), "");
    Files.writeString(ledger, "");
    run(FILES);
    assertThat(folder.resolve("results.edited-1.csv")).hasContent("edited");
    assertThat(folder.resolve("solutions/mine.csv")).hasContent("mine");
    assertThat(folder.resolve("solutions/empty")).exists();
  }

  @Test
  void anUnlistedSolutionIsReplacedOnlyIfItIsTheStartOfOurs() throws IOException {
    Path cut = Files.writeString(folder.resolve("solutions/case-2.csv"), RECORD.substring(0, 9));
    Path mine = Files.writeString(folder.resolve("solutions/case-3.csv"), "mine");
    assertThatThrownBy(() -> run(List.of("solutions/case-2.csv", "solutions/case-3.csv")))
        .hasMessageContainingAll("case-3.csv", "left alone");
    assertThat(cut).hasContent(RECORD);
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aLaterFormatIsStillRefused() throws IOException {
    Files.writeString(folder.resolve("run.json"), RECORD.replace("1", "99"));
    Files.writeString(ledger, "");
    assertThatThrownBy(() -> run(FILES)).hasMessageContaining("newer nlpml");
  }
}
