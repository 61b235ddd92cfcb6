/** A family of equations, as the reader, the runner and the report know it. Internal. */
@NullMarked
package org.nlpml.model;

import org.jspecify.annotations.NullMarked;
