/** Tensor-product elements in a Cartesian layer, for {@code galerkin} in the plane. */
@NullMarked
package org.nlpml.pml.plane;

import org.jspecify.annotations.NullMarked;
