/** The resolved settings of one case: what a study produces and a solve consumes. Internal. */
@NullMarked
package org.nlpml.settings;

import org.jspecify.annotations.NullMarked;
