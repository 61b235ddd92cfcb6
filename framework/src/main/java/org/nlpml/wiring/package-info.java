/** The one place that knows every part of the product. Internal. */
@NullMarked
package org.nlpml.wiring;

import org.jspecify.annotations.NullMarked;
