package org.nlpml.model;

import com.google.inject.Binder;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import org.nlpml.yaml.Node;

/** Every model that is bound. */
@Singleton
public final class Models {
  private final Set<Model<?>> all;

  @Inject
  Models(Set<Model<?>> all) {
    this.all = all;
  }

  /** Where a module adds its model. */
  public static Multibinder<Model<?>> in(Binder binder) {
    return Multibinder.newSetBinder(binder, new TypeLiteral<Model<?>>() {});
  }

  /** The keys of them all, by which a study is expanded before its model is known. */
  public StudyKeys keys() {
    return all.stream().map(Model::keys).reduce(StudyKeys::and).orElseThrow();
  }

  /** The model with the highest {@link Model#claim}. */
  public Model<?> claiming(Map<String, Node> given) {
    return Collections.max(all, Comparator.comparingInt(model -> model.claim(given)));
  }

  /** The model of stored results; throws {@link IllegalArgumentException} if there is none. */
  public Model<?> named(String name) {
    return all.stream()
        .filter(model -> model.glossary().model().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("its model '" + name + "' needs a newer nlpml"));
  }
}
