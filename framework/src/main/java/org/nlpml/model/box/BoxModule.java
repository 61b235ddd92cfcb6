package org.nlpml.model.box;

import com.google.inject.AbstractModule;
import org.nlpml.model.Models;
import org.nlpml.physics.box.Bodies;
import org.nlpml.physics.box.BoxProblems;

/** Binds the plane and space. */
public final class BoxModule extends AbstractModule {

  @Override
  protected void configure() {
    Bodies bodies = new Bodies();
    bind(Bodies.class).toInstance(bodies);
    bind(BoxProblems.class).toInstance(new BoxProblems(bodies));
    Models.in(binder()).addBinding().to(BoxModel.Plane.class);
    Models.in(binder()).addBinding().to(BoxModel.Space.class);
  }
}
