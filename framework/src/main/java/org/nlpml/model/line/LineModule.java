package org.nlpml.model.line;

import com.google.inject.AbstractModule;
import org.nlpml.model.Models;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.problem.Problems;

/** Binds the line. */
public final class LineModule extends AbstractModule {
  @Override
  protected void configure() {
    Models.in(binder()).addBinding().to(LineModel.class);
    bind(Problems.class).toInstance(new Problems(Media::openLine));
  }
}
