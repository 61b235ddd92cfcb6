package org.nlpml.plugin;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.multibindings.MapBinder;

/** Binds the providers that were discovered. */
public final class PluginModule extends AbstractModule {
  private final Plugins plugins;

  public PluginModule(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  protected void configure() {
    bind(Plugins.class).toInstance(plugins);
    MapBinder<String, Providers> providers = providers(binder());
    plugins.installed().forEach((kind, all) -> providers.addBinding(kind).toInstance(all));
  }

  /** Where providers are bound, by their kind's word. A binding for each would slow every start. */
  public static MapBinder<String, Providers> providers(Binder binder) {
    return MapBinder.newMapBinder(binder, String.class, Providers.class);
  }
}
