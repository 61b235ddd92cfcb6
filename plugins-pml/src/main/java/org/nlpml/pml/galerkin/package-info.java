/** Finite elements of any degree on the paper's weak form. Internal. */
@NullMarked
package org.nlpml.pml.galerkin;

import org.jspecify.annotations.NullMarked;
