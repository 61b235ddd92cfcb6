package org.nlpml.model.medium;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import jakarta.inject.Singleton;
import org.nlpml.model.Models;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.problem.Problems;

/** Binds media. */
public final class MediumModule extends AbstractModule {
  @Override
  protected void configure() {
    Models.in(binder()).addBinding().to(MediumModel.class);
    Provider<Problems> problems = getProvider(Problems.class);
    bind(Media.class).toProvider(() -> new Media(problems.get())).in(Singleton.class);
  }
}
