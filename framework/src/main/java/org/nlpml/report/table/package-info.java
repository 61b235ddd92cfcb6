/** Convergence tables, for the report and for LaTeX. */
@NullMarked
package org.nlpml.report.table;

import org.jspecify.annotations.NullMarked;
