/** Tables of numbers as people save them, and the functions that interpolate them. */
@NullMarked
package org.nlpml.datafile;

import org.jspecify.annotations.NullMarked;
