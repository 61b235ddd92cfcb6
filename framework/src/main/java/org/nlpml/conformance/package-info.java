/**
 * Checks that a plugin keeps the SPI's promises: see {@link org.nlpml.conformance.Conformance}.
 * This package only grows between releases, and later releases may add checks.
 */
@NullMarked
package org.nlpml.conformance;

import org.jspecify.annotations.NullMarked;
