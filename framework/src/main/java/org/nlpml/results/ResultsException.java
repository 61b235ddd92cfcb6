package org.nlpml.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A result folder that cannot be read or written. The message names the file and the remedy. */
public final class ResultsException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public ResultsException(String message) {
    super(message);
  }

  private ResultsException(String message, Throwable cause) {
    super(message, cause);
  }

  public static ResultsException writing(Path file, IOException cause) {
    return new ResultsException(
        "cannot write "
            + file
            + ": "
            + reason(cause)
            + ". Finished cases are kept: fix this and run the same command again",
        cause);
  }

  static ResultsException reading(Path file, Exception cause) {
    return new ResultsException(
        "cannot read " + file + ": " + reason(cause) + ". Run the study again to restore it",
        cause);
  }

  private static String reason(Exception cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return cause.getMessage() + " is not a folder";
    }
    return cause instanceof NoSuchFileException
        ? "no such file or folder"
        : String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
  }
}
