package org.nlpml.model.medium;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.multibindings.MapBinder;
import jakarta.inject.Singleton;
import org.nlpml.model.Models;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.problem.Problems;
import org.nlpml.settings.ReferenceKind;

/** Binds media, and for each kind of reference the problem whose exact solution it is. */
public final class MediumModule extends AbstractModule {
  @Override
  protected void configure() {
    Models.in(binder()).addBinding().to(MediumModel.class);
    Provider<Problems> problems = getProvider(Problems.class);
    bind(Media.class).toProvider(() -> new Media(problems.get())).in(Singleton.class);
    MapBinder<ReferenceKind, MediumReferences.Limit> limits =
        MapBinder.newMapBinder(binder(), ReferenceKind.class, MediumReferences.Limit.class);
    limits.addBinding(ReferenceKind.EXACT).toInstance(posed -> posed);
    limits.addBinding(ReferenceKind.LOCAL).toInstance(MediumReferences::local);
  }
}
