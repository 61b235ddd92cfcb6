package org.nlpml.model.plane;

import com.google.inject.AbstractModule;
import jakarta.inject.Singleton;
import org.nlpml.model.Models;
import org.nlpml.physics.plane.PlaneProblems;

/** Binds the plane. */
public final class PlaneModule extends AbstractModule {
  @Override
  protected void configure() {
    Models.in(binder()).addBinding().to(PlaneModel.class);
    bind(PlaneProblems.class).in(Singleton.class);
  }
}
