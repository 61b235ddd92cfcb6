package org.nlpml.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import org.nlpml.model.box.BoxModule;
import org.nlpml.model.line.LineModule;
import org.nlpml.model.medium.MediumModule;
import org.nlpml.model.time.TimeModule;
import org.nlpml.plugin.PluginModule;
import org.nlpml.plugin.Plugins;
import org.nlpml.report.ReportModule;
import org.nlpml.run.Listener;
import org.nlpml.run.RunModule;
import org.nlpml.run.Timeout;
import org.nlpml.support.Progress;

/** Puts the product's parts together. A run has one injector. */
public final class Wiring {
  static {
    // Guice's generated classes need sun.misc.Unsafe, of which newer JVMs warn, and slow the start.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
  }

  private final Injector injector;

  private Wiring(Module module) {
    injector = Guice.createInjector(module);
  }

  /** The whole product, with the bindings that replace or add to its own. */
  public static Wiring of(
      Plugins plugins, Listener listener, Timeout timeout, Module... overrides) {
    Module product =
        Modules.combine(
            new PluginModule(plugins),
            models(),
            new ReportModule(),
            new RunModule(listener, timeout));
    return new Wiring(overrides.length == 0 ? product : Modules.override(product).with(overrides));
  }

  /** The models alone, to solve settings that come from no study. */
  public static Wiring ofModels() {
    return new Wiring(
        Modules.combine(
            models(),
            PluginModule::providers,
            binder -> binder.bind(Progress.class).toInstance(Progress.SILENT)));
  }

  private static Module models() {
    return Modules.combine(new LineModule(), new MediumModule(), new BoxModule(), new TimeModule());
  }

  public <T> T get(Class<T> part) {
    return injector.getInstance(part);
  }
}
