package org.nlpml.support;

import java.util.List;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Provider;

/** What every built-in plugin says of itself. */
public abstract class DescribedProvider<T> implements Provider<T> {
  private final String name;
  private final String description;
  private final List<Parameter> parameters;

  protected DescribedProvider(String name, String description, Parameter... parameters) {
    this.name = name;
    this.description = description;
    this.parameters = List.of(parameters);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }
}
