/** The truncated problem of a case: its wave, source, layer and stretched kernel. Internal. */
@NullMarked
package org.nlpml.physics.problem;

import org.jspecify.annotations.NullMarked;
