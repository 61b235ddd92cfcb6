package org.nlpml.procedure;

import org.nlpml.advice.Advice;
import org.nlpml.advice.Alternatives;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.physics.problem.Warnings;
import org.nlpml.spi.Complex;

/** A case's readings as they are gathered, with its advice put into words. */
public record Findings(Readings readings, Alternatives alternatives) {
  public void put(Column column, double value) {
    readings.put(column, value);
  }

  public void put(Column column, String word) {
    readings.put(column, word);
  }

  /** Adding 0 turns a negative zero into a plain one. */
  public void put(Column re, Column im, Complex value) {
    put(re, value.re() + 0.0);
    put(im, value.im() + 0.0);
  }

  /** Says what puts the result at risk. */
  public void warn(Advice advice) {
    readings.warnings().add(advice.sentence(alternatives));
  }

  /** Makes a remark that asks nothing of the user. */
  public void note(Advice advice) {
    readings.notes().add(advice.sentence(alternatives));
  }

  public void add(Warnings found) {
    found.warnings().forEach(this::warn);
    found.notes().forEach(this::note);
  }

  /** A warning if the result is at risk, and else the bare fact as a note. */
  public void say(boolean atRisk, Advice advice) {
    if (atRisk) {
      warn(advice);
    } else {
      note(advice.fact());
    }
  }
}
