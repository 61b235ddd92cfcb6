/** What is derived from a kernel function alone: scale, sector, symbol and roots. Internal. */
@NullMarked
package org.nlpml.physics.kernel;

import org.jspecify.annotations.NullMarked;
