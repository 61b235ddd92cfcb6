/** The Fourier solution as a discretization. Internal. */
@NullMarked
package org.nlpml.pml.fourier;

import org.jspecify.annotations.NullMarked;
