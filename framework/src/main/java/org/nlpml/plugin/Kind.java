package org.nlpml.plugin;

import java.util.List;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.KernelProvider;
import org.nlpml.spi.Measure;
import org.nlpml.spi.MeasureProvider;
import org.nlpml.spi.Profile;
import org.nlpml.spi.ProfileProvider;
import org.nlpml.spi.Provider;

/** A kind of plugin, and the service that supplies it. */
public record Kind<T>(String word, Class<? extends Provider<T>> service) {
  public static final Kind<Kernel> KERNEL = new Kind<>("kernel", KernelProvider.class);
  public static final Kind<Profile> PROFILE = new Kind<>("profile", ProfileProvider.class);
  public static final Kind<Discretization> DISCRETIZATION =
      new Kind<>("discretization", DiscretizationProvider.class);
  public static final Kind<Measure> MEASURE = new Kind<>("measure", MeasureProvider.class);

  public static final List<Kind<?>> ALL = List.of(KERNEL, PROFILE, DISCRETIZATION, MEASURE);
}
