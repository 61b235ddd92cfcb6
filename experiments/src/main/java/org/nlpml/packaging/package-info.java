/** A step of the build, which the jar does not hold. */
@NullMarked
package org.nlpml.packaging;

import org.jspecify.annotations.NullMarked;
