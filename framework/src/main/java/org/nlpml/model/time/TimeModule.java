package org.nlpml.model.time;

import com.google.inject.AbstractModule;
import java.util.function.Supplier;
import org.nlpml.model.Models;
import org.nlpml.model.box.BodyKeys;
import org.nlpml.physics.box.Bodies;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.time.TimeProblems;
import org.nlpml.procedure.Procedure;
import org.nlpml.support.Lazy;
import org.nlpml.support.Progress;

/** Binds the wave equation in time, once for each dimension. */
public final class TimeModule extends AbstractModule {
  @Override
  protected void configure() {
    Supplier<Problems> lines = getProvider(Problems.class)::get;
    Supplier<Media> media = getProvider(Media.class)::get;
    Supplier<Progress> progress = getProvider(Progress.class)::get;
    Supplier<Procedure> procedure = getProvider(Procedure.class)::get;
    Supplier<Bodies> bodies = getProvider(Bodies.class)::get;
    Lazy<TimeProblems> problems =
        new Lazy<>(() -> new TimeProblems(lines.get(), media.get(), bodies.get(), progress.get()));
    Models.in(binder())
        .addBinding()
        .toInstance(
            new TimeModel<>(
                1,
                in -> TimeKeys.read(in, 1, in::discretization, clock -> TimeKeys.line(in, clock)),
                problems,
                procedure));
    for (int dimensions : new int[] {2, 3}) {
      Models.in(binder())
          .addBinding()
          .toInstance(
              new TimeModel<>(
                  dimensions,
                  in ->
                      TimeKeys.read(
                          in,
                          dimensions,
                          () -> BodyKeys.discretization(in, "time-in-box"),
                          clock -> TimeKeys.box(in, dimensions, clock)),
                  problems,
                  procedure));
    }
  }
}
