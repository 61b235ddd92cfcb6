package org.nlpml.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.ResultsException;
import org.nlpml.study.Study;
import org.nlpml.support.Template;

/**
 * The folder of one submission. It holds a copy of the studies, so that editing them does not
 * change a queued job, the list of cases to compute, the scripts and the logs.
 */
record SlurmJob(Path folder) {
  static final String CASES = "cases";
  static final String CODE = "code";
  static final String STATUS = "status";

  static SlurmJob create(Path out) {
    String name =
        Long.toHexString(System.currentTimeMillis())
            + "-"
            + Integer.toHexString(ThreadLocalRandom.current().nextInt(1 << 16));
    return new SlurmJob(
        out.toAbsolutePath().resolve(OutputFolder.PRIVATE).resolve("slurm").resolve(name));
  }

  /** Copies the studies, and returns the file or folder that stands for the batch. */
  Path keep(Batch batch) {
    String parent = "studies/" + batch.name() + "/";
    Path last = folder;
    for (Study study : batch.studies()) {
      last = write(parent + study.file().name() + ".yaml", study.file().text());
    }
    return batch.isFolder() ? folder.resolve(parent) : last;
  }

  /** Writes a script from its template, in which each value becomes one word of the shell. */
  Path script(String name, Map<String, Object> values) {
    return write(name, Template.fill(SlurmJob.class, name + ".mustache", SlurmJob::quote, values));
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  Path write(String name, String text) {
    Path file = folder.resolve(name);
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw ResultsException.writing(file, e);
    }
  }

  /** By listing the folder, since NFS would remember for a minute that the file was missing. */
  boolean hasEnded() {
    String[] names = folder.toFile().list();
    return names != null && List.of(names).contains(STATUS);
  }

  Optional<String> read(String name) {
    try {
      return Optional.of(
          new String(Files.readAllBytes(folder.resolve(name)), StandardCharsets.UTF_8));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }
}
