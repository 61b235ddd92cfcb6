/** The paper's diagnostics, and the layer's reflection. Internal: studies reach them by name. */
@NullMarked
package org.nlpml.pml.measures;

import org.jspecify.annotations.NullMarked;
