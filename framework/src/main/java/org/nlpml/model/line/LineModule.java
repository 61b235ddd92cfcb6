package org.nlpml.model.line;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import org.nlpml.model.Models;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.reference.Reference;
import org.nlpml.settings.ReferenceKind;

/** Binds the line, and a method for each kind of reference. */
public final class LineModule extends AbstractModule {
  @Override
  protected void configure() {
    Models.in(binder()).addBinding().to(LineModel.class);
    bind(Problems.class).toInstance(new Problems(Media::openLine));
    MapBinder<ReferenceKind, References.Method> references =
        MapBinder.newMapBinder(binder(), ReferenceKind.class, References.Method.class);
    references.addBinding(ReferenceKind.EXACT).toInstance(Reference::exact);
    references
        .addBinding(ReferenceKind.LOCAL)
        .toInstance((wave, source, crossCheck) -> Reference.local(wave, source));
  }
}
