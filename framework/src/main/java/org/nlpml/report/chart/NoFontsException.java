package org.nlpml.report.chart;

import java.awt.AWTError;

/** Java cannot set text here, as on many compute nodes and in slim containers. */
public final class NoFontsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private NoFontsException(Throwable cause) {
    super(
        "figures were not drawn, because Java finds no fonts on this machine. Install fontconfig"
            + " and fonts-dejavu-core (Debian, Ubuntu; a headless Java also needs libharfbuzz0b) or"
            + " fontconfig and dejavu-sans-fonts (Fedora, RHEL), then run nlpml report on the"
            + " result folder",
        cause);
  }

  static void check() {
    // A stale DISPLAY, usual after ssh, must not stop drawing that needs no screen.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      if (!(Text.width(Label.plain("0"), 1) > 0)) {
        throw new IllegalStateException("the digit 0 has no width");
      }
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      throw new NoFontsException(e);
    }
  }
}
