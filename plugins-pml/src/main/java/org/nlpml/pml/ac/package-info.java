/** The paper's asymptotically compatible scheme, with its direct and fast solvers. Internal. */
@NullMarked
package org.nlpml.pml.ac;

import org.jspecify.annotations.NullMarked;
