/** The nonlocal wave equation in time, on the line, in the plane and in space. */
@NullMarked
package org.nlpml.model.time;

import org.jspecify.annotations.NullMarked;
