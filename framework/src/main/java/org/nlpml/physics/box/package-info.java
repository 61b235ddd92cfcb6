/**
 * The mathematics of the plane: radial kernels, data, the layer and the exact solution. Internal.
 */
@NullMarked
package org.nlpml.physics.box;

import org.jspecify.annotations.NullMarked;
