package org.nlpml.spi;

/** The service that supplies a {@link Measure}. */
public interface MeasureProvider extends Provider<Measure> {}
