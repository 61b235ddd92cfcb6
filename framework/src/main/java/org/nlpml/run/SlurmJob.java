package org.nlpml.run;

import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.nlpml.datafile.DataFile;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.ResultsException;
import org.nlpml.study.Study;
import org.nlpml.study.StudyFile;
import org.nlpml.support.Template;

/**
 * The folder of one submission. It holds a copy of the studies and their data, so that editing them
 * does not change a queued job, the cases to compute and those that are done, the jobs' ids, the
 * scripts and the logs.
 */
record SlurmJob(Path folder) {
  static final String CASES = "cases";
  static final String CODE = "code";
  static final String STATUS = "status";

  /** All that decides what the jobs compute and write. */
  static final String REQUEST = "request";

  /** The ids of the jobs that compute, and of the one that gathers. */
  static final String TASKS = "tasks";

  static final String GATHERER = "gatherer";

  /** Marks a submission whose jobs left the queue without gathering. */
  static final String GONE = "gone";

  /** Where the submissions for a result folder lie. */
  static Path home(Path out) {
    Path home = out.resolve(OutputFolder.PRIVATE).resolve("slurm");
    try {
      return Files.createDirectories(home).toRealPath();
    } catch (IOException e) {
      throw ResultsException.writing(home, e);
    }
  }

  /** The submissions that are not known to have ended. */
  static List<SlurmJob> open(Path out) {
    Path home = home(out);
    return namesIn(home).stream()
        .map(name -> new SlurmJob(home.resolve(name)))
        .filter(job -> !job.hasEnded() && !namesIn(job.folder).contains(GONE))
        .toList();
  }

  static SlurmJob create(Path out) {
    String name =
        Long.toHexString(System.currentTimeMillis())
            + "-"
            + Integer.toHexString(ThreadLocalRandom.current().nextInt(1 << 16));
    return new SlurmJob(home(out).resolve(name));
  }

  /** Copies the studies, and returns the file or folder that stands for the batch. */
  Path keep(Batch batch) {
    String parent = "studies/" + batch.name() + "/";
    Path last = folder;
    for (Study study : batch.studies()) {
      last = write(parent + study.file().name() + ".yaml", study.file().text());
      for (DataFile data : study.dataFiles()) {
        write(copyOf(study.file(), data.name()), data.bytes());
      }
    }
    return batch.isFolder() ? folder.resolve(parent) : last;
  }

  /** A study that {@link #keep} copied, with the copies of its data files. */
  StudyFile kept(StudyFile copy) {
    return new StudyFile(copy.origin(), copy.name(), copy.text(), name -> copyOf(copy, name));
  }

  /** The name may lead anywhere, as ../data.csv does, so its digest stands for it. */
  private Path copyOf(StudyFile study, String name) {
    return folder
        .resolve("data")
        .resolve(study.name())
        .resolve(Hashing.sha256().hashString(name, StandardCharsets.UTF_8).toString());
  }

  /** Writes a script from its template, in which each value becomes one word of the shell. */
  Path script(String name, Map<String, Object> values) {
    // Only its owner may read it, since a JVM's options can hold a password.
    File script = write(name, "").toFile();
    script.setReadable(false, false);
    script.setReadable(true, true);
    return write(name, Template.fill(SlurmJob.class, name + ".mustache", SlurmJob::quote, values));
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  Path write(String name, String text, OpenOption... options) {
    return write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8), options);
  }

  private static Path write(Path file, byte[] bytes, OpenOption... options) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      return Files.write(file, bytes, options);
    } catch (IOException e) {
      throw ResultsException.writing(file, e);
    }
  }

  /** Adds a line to a file that no other process writes. */
  void append(String name, String line) {
    write(name, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  /** The whole lines of a file; a kill may have cut the last one short. */
  List<String> lines(String name) {
    String text = read(name).orElse("");
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
  }

  void note(String name, Sbatch.Id id) {
    append(name, id.number() + ";" + id.cluster());
  }

  List<Sbatch.Id> ids(String... names) {
    return Stream.of(names).flatMap(name -> lines(name).stream()).map(Sbatch.Id::parse).toList();
  }

  boolean hasEnded() {
    return namesIn(folder).contains(STATUS);
  }

  /** Asked for by its name, NFS would remember for a minute that a file was missing. */
  static List<String> namesIn(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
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
