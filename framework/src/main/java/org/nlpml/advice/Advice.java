package org.nlpml.advice;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/** A cause with its values. This is the one place that turns them into a sentence. */
public record Advice(Cause cause, List<Object> values) {
  private static final Pattern SLOT = Pattern.compile("\\{(\\d)(?::(\\d+))?}");

  /** Carries advice as the cause of an exception, whose own type is fixed by the SPI. */
  private static final class Carrier extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Advice advice;

    Carrier(Advice advice) {
      super(advice.cause.toString(), null, false, false);
      this.advice = advice;
    }
  }

  private record Fact(String pattern) implements Cause {}

  /** What is the case, without the remedies: a note, where no result is at risk. */
  public Advice fact() {
    return new Advice(
        new Fact(cause.pattern().split("; ", 2)[0]),
        values.stream()
            .map(value -> value instanceof Advice inner ? inner.fact() : value)
            .toList());
  }

  /** The advice that an exception was made from, if any. */
  public static Optional<Advice> in(Throwable thrown) {
    return thrown.getCause() instanceof Carrier carrier
        ? Optional.of(carrier.advice)
        : Optional.empty();
  }

  /** What to give an exception as its cause, so that {@link #in} finds this. */
  public Throwable asCause() {
    return new Carrier(this);
  }

  public UnsolvableException refusal() {
    return new UnsolvableException(toString(), asCause());
  }

  /** The cause, its remedies, and the other methods that would take the case. */
  public String sentence(Alternatives alternatives) {
    String text =
        SLOT.matcher(cause.pattern())
            .replaceAll(slot -> Matcher.quoteReplacement(filled(slot, alternatives)));
    if (cause.need() == Need.NONE) {
      return text;
    }
    List<String> methods = alternatives.meeting(cause.need());
    boolean hasRemedy = cause.pattern().contains("; ");
    if (methods.isEmpty()) {
      return hasRemedy ? text : text + "; no installed discretization takes this case";
    }
    return text
        + (hasRemedy ? ", or" : ";")
        + " use discretization: "
        + String.join(" or ", methods);
  }

  private String filled(MatchResult slot, Alternatives alternatives) {
    Object value = values.get(Integer.parseInt(slot.group(1)));
    if (value instanceof Double number) {
      return slot.group(2) == null
          ? Numbers.brief(number)
          : Numbers.rounded(number, Integer.parseInt(slot.group(2)));
    }
    if (value instanceof Complex z) {
      return Numbers.brief(z.re()) + " + " + Numbers.brief(z.im()) + "i";
    }
    return value instanceof Advice inner ? inner.sentence(alternatives) : value.toString();
  }

  @Override
  public String toString() {
    return sentence(Alternatives.UNKNOWN);
  }
}
