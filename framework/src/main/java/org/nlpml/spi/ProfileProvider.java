package org.nlpml.spi;

/** The service that supplies a {@link Profile}. */
public interface ProfileProvider extends Provider<Profile> {}
