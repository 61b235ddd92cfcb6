package org.nlpml.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.cli.Main;

/** Opens the pages in headless Chromium, with no network. */
class BrowserTest {
  private static final String TITLE = "<script>document.title='ran'</script> & <img src=x>";

  /** Frames each page and writes down what the browser made of it. */
  private static final String PROBE =
      """
      <!DOCTYPE html><link rel="icon" href="data:,"><pre id="seen"></pre>
      <script>
      function look(frame) {
        const page = frame.contentDocument;
        const shown = [...page.images].filter(image => image.naturalWidth > 100 && image.width > 100);
        document.getElementById('seen').textContent += `${frame.name}: ${shown.length} of `
          + `${page.images.length} images, ${page.scripts.length} scripts, `
          + `title as text ${page.body.innerText.includes('<scr' + 'ipt>document.title')}\\n`;
      }
      </script>
      <iframe name="report" width="1000" src="out/a%20%231/report.html" onload="look(this)"></iframe>
      <iframe name="index" width="1000" src="out/index.html" onload="look(this)"></iframe>
      """;

  @TempDir Path folder;
  private Path browser;

  private record Visit(String dom, List<String> console) {}

  @BeforeEach
  void findBrowser() {
    Optional<Path> found =
        Stream.of("chromium", "chromium-browser", "google-chrome")
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(entry -> Path.of(entry, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (System.getenv("NLPML_REQUIRE_BROWSER") != null) {
      assertThat(found).as("Chromium on the PATH, as NLPML_REQUIRE_BROWSER demands").isPresent();
    }
    assumeTrue(found.isPresent(), "no Chromium on the PATH");
    browser = found.get();
  }

  @Test
  void everyFigureShowsWithNoConsoleErrorAndATitleStaysText() throws Exception {
    Path studies = Files.createDirectory(folder.resolve("studies"));
    Files.writeString(
        studies.resolve("a #1.yaml"),
        """
        title: "@"
        kernel: exponential
        k: 2
        delta: 0.1
        l: 4
        source: exp(-4*x^2)
        discretization: {type: ac}
        sweep: {discretization.h: [0.2, 0.1, 0.05]}
        figures:
          - {title: "@", xlabel: "@", x: h, y: [l2, h1], guides: {slope: 2}}
          - {plot: solution}
          - {plot: error}
          - {plot: dispersion}
        expect: [{name: "@", of: l2, order: 2, tolerance: 0.2}]
        """
            .replace("@", TITLE));
    StringWriter said = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(said),
            new PrintWriter(said),
            "run",
            studies.toString(),
            "--out",
            folder.resolve("out").toString());
    assertThat(status).as("%s", said).isZero();

    Visit sound = visit();
    assertThat(sound.dom)
        .contains(
            "report: 4 of 4 images, 0 scripts, title as text true",
            "index: 1 of 1 images, 0 scripts, title as text true");
    assertThat(sound.console).isEmpty();

    // The probe does notice a page that is broken.
    Path report = folder.resolve("out/a #1/report.html");
    Files.writeString(
        report, Files.readString(report).replaceFirst("base64,", "base64,AAAA") + TITLE);
    Visit broken = visit();
    assertThat(broken.dom).contains("report: 3 of 5 images, 1 scripts");
    assertThat(broken.console).isNotEmpty();
  }

  private Visit visit() throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.toString(),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                Files.writeString(folder.resolve("probe.html"), PROBE).toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dom = folder.resolve("dom.txt");
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the browser ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Visit(
        Files.readString(dom),
        Files.readAllLines(log).stream().filter(line -> line.contains(":CONSOLE")).toList());
  }
}
