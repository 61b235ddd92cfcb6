/**
 * nlpml from a Java program: see {@link org.nlpml.Nlpml}. This package, {@link org.nlpml.spi} and
 * the conformance kit only grow between releases; every other package is internal.
 */
@NullMarked
package org.nlpml;

import org.jspecify.annotations.NullMarked;
