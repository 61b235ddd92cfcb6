/** Tensor-product elements in a Cartesian layer, for {@code galerkin} in the plane. */
@NullMarked
package org.nlpml.pml.tensor;

import org.jspecify.annotations.NullMarked;
