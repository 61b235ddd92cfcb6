/**
 * Poses a medium on equal cells: the kernel's moments, the cell size, the geometry and the factored
 * layer.
 */
@NullMarked
package org.nlpml.physics.lattice;

import org.jspecify.annotations.NullMarked;
