/** The model of the uniform line. Internal. */
@NullMarked
package org.nlpml.model.line;

import org.jspecify.annotations.NullMarked;
