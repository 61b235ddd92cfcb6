/** Lays out line charts and writes them as SVG, PDF and PNG. It knows nothing of studies. */
@NullMarked
package org.nlpml.report.chart;

import org.jspecify.annotations.NullMarked;
