/**
 * The asymptotically compatible scheme on equal cells in any dimension, at one frequency and in
 * time.
 */
@NullMarked
package org.nlpml.pml.lattice;

import org.jspecify.annotations.NullMarked;
