/** The wave equation in time: its problems, and what its methods share. */
@NullMarked
package org.nlpml.physics.time;

import org.jspecify.annotations.NullMarked;
