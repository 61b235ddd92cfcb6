package org.nlpml.physics.problem;

import org.nlpml.physics.kernel.ParentKernel;

/**
 * A kernel at one horizon.
 *
 * @param k the least wavenumber, against whose square the kernel's tail is weighed
 */
public record KernelScale(ParentKernel kernel, double delta, double k) {}
