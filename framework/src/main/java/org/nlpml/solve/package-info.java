/** One case from its settings to its numbers: problem, solution, errors and measures. Internal. */
@NullMarked
package org.nlpml.solve;

import org.jspecify.annotations.NullMarked;
