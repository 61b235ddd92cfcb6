/** Running studies: in parallel within the heap, or as a Slurm job array. Internal. */
@NullMarked
package org.nlpml.run;

import org.jspecify.annotations.NullMarked;
