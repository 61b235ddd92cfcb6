/** The command line. Internal. */
@NullMarked
package org.nlpml.cli;

import org.jspecify.annotations.NullMarked;
