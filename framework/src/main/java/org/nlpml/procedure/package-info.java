/** The steps from a posed case to its readings, written once for every model. Internal. */
@NullMarked
package org.nlpml.procedure;

import org.jspecify.annotations.NullMarked;
