/** Turns the figures that a study declares into panels. */
@NullMarked
package org.nlpml.report.figure;

import org.jspecify.annotations.NullMarked;
