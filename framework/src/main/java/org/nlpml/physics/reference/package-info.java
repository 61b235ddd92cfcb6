/** Solutions on the whole line, which involve neither a grid nor a layer. Internal. */
@NullMarked
package org.nlpml.physics.reference;

import org.jspecify.annotations.NullMarked;
