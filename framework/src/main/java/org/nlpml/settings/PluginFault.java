package org.nlpml.settings;

import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.nlpml.spi.UnsolvableException;

/** Makes a plugin that throws, or returns no number, fail its case under its own name. */
public final class PluginFault {
  private final String plugin;

  public PluginFault(String kind, Configured<?> configured) {
    plugin = kind + " '" + configured.name() + "'";
  }

  /** Calls the plugin. */
  public <T> T guard(Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (Throwable thrown) {
      throw threw(thrown);
    }
  }

  /** Returns what a plugin can be blamed for, and throws on what it cannot, such as a full heap. */
  public static Throwable blamable(Throwable thrown) {
    if (thrown instanceof Error error
        && !(error instanceof LinkageError
            || error instanceof AssertionError
            || error instanceof StackOverflowError
            || error instanceof ServiceConfigurationError)) {
      throw error;
    }
    return thrown;
  }

  public UnsolvableException threw(Throwable thrown) {
    return blamable(thrown) instanceof UnsolvableException explained
        ? explained
        : new UnsolvableException(plugin + " threw " + thrown + "; --debug shows where", thrown);
  }

  /** The failure of a plugin that did what the words say. */
  public UnsolvableException did(String what) {
    return new UnsolvableException(plugin + " " + what);
  }

  @Override
  public String toString() {
    return plugin;
  }
}
