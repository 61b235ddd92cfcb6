package org.nlpml.plugin;

import com.google.inject.AbstractModule;
import com.google.inject.Binder;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;

/** Binds each provider that was discovered. */
public final class PluginModule extends AbstractModule {
  private final Plugins plugins;

  public PluginModule(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  protected void configure() {
    bind(Plugins.class).toInstance(plugins);
    MapBinder<String, Installed<?>> providers = providers(binder());
    plugins.installed().forEach((key, plugin) -> providers.addBinding(key).toInstance(plugin));
  }

  /** Where providers are bound, by their kind's word, a space and their name. */
  public static MapBinder<String, Installed<?>> providers(Binder binder) {
    return MapBinder.newMapBinder(
        binder, TypeLiteral.get(String.class), new TypeLiteral<Installed<?>>() {});
  }
}
