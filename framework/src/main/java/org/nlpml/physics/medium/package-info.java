/** A medium that varies on the line: its properties, its two sides and its waves. Internal. */
@NullMarked
package org.nlpml.physics.medium;

import org.jspecify.annotations.NullMarked;
