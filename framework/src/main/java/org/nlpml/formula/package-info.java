/** Arithmetic as people type it. A formula can compute a number and do nothing else. Internal. */
@NullMarked
package org.nlpml.formula;

import org.jspecify.annotations.NullMarked;
