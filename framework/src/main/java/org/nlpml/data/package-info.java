/** Rows, columns, curves and fields: plain data that every step shares. Internal. */
@NullMarked
package org.nlpml.data;

import org.jspecify.annotations.NullMarked;
