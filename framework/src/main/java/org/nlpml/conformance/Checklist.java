package org.nlpml.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/** Runs checks in turn. Whatever a plugin throws fails the check at hand, and the rest go on. */
final class Checklist {
  private final List<Check> checks = new ArrayList<>();
  private Optional<String> blocker = Optional.empty();

  /** Ends a check early. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Check.Status status;

    Stop(Check.Status status, String detail) {
      super(detail);
      this.status = status;
    }
  }

  /** Runs a check, which returns what it measured. */
  Checklist check(String name, Supplier<String> check) {
    try {
      skipUnless(blocker.isEmpty(), "needs the check '" + blocker.orElse("") + "' to pass");
      checks.add(new Check(name, Check.Status.PASSED, check.get()));
    } catch (Stop stop) {
      checks.add(new Check(name, stop.status, String.valueOf(stop.getMessage())));
    } catch (UnsolvableException | InvalidSettingException e) {
      checks.add(new Check(name, Check.Status.FAILED, String.valueOf(e.getMessage())));
    } catch (Throwable thrown) {
      Throwable e = PluginFault.blamable(thrown);
      String where = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      checks.add(new Check(name, Check.Status.FAILED, "the plugin threw " + e + where));
    }
    return this;
  }

  /** Runs a check without which the later ones would mean nothing. */
  Checklist prerequisite(String name, Supplier<String> check) {
    check(name, check);
    if (checks.get(checks.size() - 1).status() == Check.Status.FAILED) {
      blocker = Optional.of(name);
    }
    return this;
  }

  List<Check> checks() {
    return List.copyOf(checks);
  }

  /** Fails the check unless the condition holds, which it must not for NaN. */
  static void require(boolean condition, String complaint, Object... values) {
    if (!condition) {
      throw new Stop(Check.Status.FAILED, text(complaint, values));
    }
  }

  static void skipUnless(boolean applies, String reason) {
    if (!applies) {
      throw new Stop(Check.Status.SKIPPED, reason);
    }
  }

  /** Fills each {@code {}} with a value; numbers are rounded for reading. */
  static String text(String pattern, Object... values) {
    String[] pieces = pattern.split("\\{}", -1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      text.append(show(values[i - 1])).append(pieces[i]);
    }
    return text.toString();
  }

  private static String show(Object value) {
    if (value instanceof Complex z) {
      return show(z.re()) + (z.im() == 0 ? "" : (z.im() < 0 ? "" : "+") + show(z.im()) + "i");
    }
    if (value instanceof Double x && Double.isFinite(x)) {
      return Numbers.rounded(x, Math.abs(x) < 1e-4 ? 3 : 9);
    }
    return value.toString();
  }

  /** An error or an order, for which three digits are plenty. */
  static String brief(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 3) : String.valueOf(value);
  }
}
