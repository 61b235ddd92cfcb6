package org.nlpml.report.chart;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The marks that go over a symbol, named as TeX's commands are. */
public enum Accent {
  TILDE('\u0303', '˜'),
  HAT('\u0302', 'ˆ'),
  BAR('\u0304', '¯'),
  OVERLINE('\u0305', '‾'),
  DOT('\u0307', '˙'),
  DDOT('\u0308', '¨'),
  CHECK('\u030C', 'ˇ'),
  BREVE('\u0306', '˘'),
  ACUTE('\u0301', '´'),
  GRAVE('\u0300', '`'),
  MATHRING('\u030A', '˚'),
  VEC('\u20D7', '→');

  /** The character that follows a letter to carry it, and the one that shows it alone. */
  public final char combining;

  final char alone;

  Accent(char combining, char alone) {
    this.combining = combining;
    this.alone = alone;
  }

  public String command() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Accent> named(String command) {
    String name = command.replaceFirst("^wide", "");
    return Stream.of(values()).filter(accent -> accent.command().equals(name)).findAny();
  }

  static Optional<Accent> of(int combining) {
    return Stream.of(values()).filter(accent -> accent.combining == combining).findAny();
  }
}
