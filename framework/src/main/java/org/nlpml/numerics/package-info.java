/**
 * Quadrature, approximation and linear algebra shared by the framework and the built-in plugins.
 * Internal.
 */
@NullMarked
package org.nlpml.numerics;

import org.jspecify.annotations.NullMarked;
