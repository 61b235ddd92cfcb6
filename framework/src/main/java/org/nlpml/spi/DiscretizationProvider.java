package org.nlpml.spi;

/** The service that supplies a {@link Discretization}. By convention {@code h} is the mesh size. */
public interface DiscretizationProvider extends Provider<Discretization> {}
