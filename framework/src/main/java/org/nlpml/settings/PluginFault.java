package org.nlpml.settings;

import java.util.Objects;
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
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      throw threw(thrown);
    }
  }

  public UnsolvableException threw(Throwable thrown) {
    return thrown instanceof UnsolvableException explained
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
