/** How figures, tables and expectations name, choose and group the cases of a study. */
@NullMarked
package org.nlpml.report.query;

import org.jspecify.annotations.NullMarked;
