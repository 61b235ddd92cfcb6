/** What a study shows of its results: figures, tables, verdicts, and the pages that hold them. */
@NullMarked
package org.nlpml.report;

import org.jspecify.annotations.NullMarked;
