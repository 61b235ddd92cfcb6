package org.nlpml.pml.profiles;

import org.nlpml.spi.Parameter;
import org.nlpml.spi.Profile;
import org.nlpml.spi.ProfileProvider;
import org.nlpml.support.DescribedProvider;

/** What every built-in profile says of itself. */
abstract class BuiltInProfile extends DescribedProvider<Profile> implements ProfileProvider {

  BuiltInProfile(String name, String description, Parameter... parameters) {
    super(name, description, parameters);
  }
}
