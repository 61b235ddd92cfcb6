/** The model of a medium that varies on the line. Internal. */
@NullMarked
package org.nlpml.model.medium;

import org.jspecify.annotations.NullMarked;
