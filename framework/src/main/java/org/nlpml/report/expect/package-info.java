/** The claims that a study makes of its results, and whether they hold. */
@NullMarked
package org.nlpml.report.expect;

import org.jspecify.annotations.NullMarked;
