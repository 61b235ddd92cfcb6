package org.nlpml.spi;

/** The service that supplies a {@link Kernel}. */
public interface KernelProvider extends Provider<Kernel> {}
