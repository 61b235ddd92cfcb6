package org.nlpml.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nlpml.yaml.Place;
import org.nlpml.yaml.TextFile;

/**
 * The text of a study.
 *
 * @param origin what messages call it
 * @param name names its result folder
 * @param locate finds a data file from its name in the study
 */
public record StudyFile(String origin, String name, String text, Function<String, Path> locate) {
  private static final String EXTENSION = "(?i)\\.(ya?ml|json)$";

  /** A text with no file, whose data files are relative to the working directory. */
  public StudyFile(String origin, String name, String text) {
    this(origin, name, text, Path::of);
  }

  public static StudyFile read(Path file) {
    String text = TextFile.read(file);
    // A study that was written on Windows names its folders with backslashes.
    return new StudyFile(
        file.toString(), nameOf(file), text, name -> file.resolveSibling(name.replace('\\', '/')));
  }

  /** The name of a study file or a folder of them, safe as the name of a folder. */
  public static String nameOf(Path path) {
    Path last = path.toAbsolutePath().normalize().getFileName();
    String name =
        String.valueOf(last).replaceFirst(EXTENSION, "").replaceAll("^\\.+|[\\\\:\\p{Cc}]", "_");
    return name.isEmpty() || last == null ? "study" : name;
  }

  /** The studies directly in a folder, in order of name. */
  public static List<StudyFile> readAll(Path folder) {
    Place place = new Place(folder.toString(), 0, "");
    List<Path> files;
    try (Stream<Path> listed = Files.list(folder)) {
      files = listed.filter(StudyFile::isStudy).sorted().toList();
    } catch (IOException e) {
      throw place.error("cannot be read: " + e);
    }
    if (files.isEmpty()) {
      throw place.error("the folder holds no .yaml, .yml or .json file");
    }
    Map<String, Path> names = new HashMap<>();
    for (Path file : files) {
      // Some file systems ignore case.
      Path rival = names.put(nameOf(file).toLowerCase(Locale.ROOT), file);
      if (rival != null) {
        throw place.error(
            rival.getFileName()
                + " and "
                + file.getFileName()
                + " would share a result folder; rename one");
      }
    }
    return files.stream().map(StudyFile::read).toList();
  }

  private static boolean isStudy(Path file) {
    String name = file.getFileName().toString();
    return !name.startsWith(".") && name.matches("(?s).+" + EXTENSION) && Files.isRegularFile(file);
  }
}
