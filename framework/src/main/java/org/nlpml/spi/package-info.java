/**
 * What a plugin implements and what it is handed. This package only grows between releases.
 *
 * <p>The equation is {@code L u - k² u = f} with {@code L u(x) = ∫ (u(x) - u(y)) γδ(y - x) dy} and
 * {@code γδ(s) = γ1(s/δ)/δ³}. Plugins implement a {@link org.nlpml.spi.Provider} and what it
 * creates. The interfaces that they are handed are implemented by nlpml alone, and may gain
 * methods.
 */
@NullMarked
package org.nlpml.spi;

import org.jspecify.annotations.NullMarked;
