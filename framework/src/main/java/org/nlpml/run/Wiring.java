package org.nlpml.run;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import org.nlpml.plugin.Plugins;
import org.nlpml.solve.CaseSolver;
import org.nlpml.solve.DefaultCaseSolver;

/** Binds what the runner's parts are made from. */
public final class Wiring extends AbstractModule {
  static {
    // Guice's generated classes need sun.misc.Unsafe, of which newer JVMs warn, and slow the start.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
  }

  private final Plugins plugins;
  private final CaseSolver solver;
  private final Listener listener;
  private final HeapBudget heap;

  Wiring(Plugins plugins, CaseSolver solver, Listener listener, HeapBudget heap) {
    this.plugins = plugins;
    this.solver = solver;
    this.listener = listener;
    this.heap = heap;
  }

  /** The product's parts, on this JVM's heap. */
  public static Wiring of(Plugins plugins, Listener listener) {
    return new Wiring(plugins, new DefaultCaseSolver(), listener, HeapBudget.OF_JVM);
  }

  public Runner runner() {
    return injector().getInstance(Runner.class);
  }

  public Slurm slurm() {
    return injector().getInstance(Slurm.class);
  }

  public CaseSolver solver() {
    return solver;
  }

  private Injector injector() {
    return Guice.createInjector(this);
  }

  @Override
  protected void configure() {
    bind(Plugins.class).toInstance(plugins);
    bind(CaseSolver.class).toInstance(solver);
    bind(Listener.class).toInstance(listener);
    bind(HeapBudget.class).toInstance(heap);
  }
}
