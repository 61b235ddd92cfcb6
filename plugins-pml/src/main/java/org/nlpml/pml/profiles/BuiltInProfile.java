package org.nlpml.pml.profiles;

import java.util.List;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.ProfileProvider;

/** What every built-in profile says of itself. */
abstract class BuiltInProfile implements ProfileProvider {
  private final String name;
  private final String description;
  private final List<Parameter> parameters;

  BuiltInProfile(String name, String description, Parameter... parameters) {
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
