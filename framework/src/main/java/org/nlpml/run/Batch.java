package org.nlpml.run;

import java.nio.file.Path;
import java.util.List;
import org.nlpml.study.Study;

/**
 * The valid studies of a file or a folder.
 *
 * @param isFolder whether each study goes in a subfolder, under an index page
 */
public record Batch(String name, List<Study> studies, boolean isFolder) {
  /** Where a study's results go, when the batch's go in {@code out}. */
  Path folderOf(Study study, Path out) {
    return isFolder ? out.resolve(study.file().name()) : out;
  }
}
