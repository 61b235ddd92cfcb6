/** A result folder: the stored cases, the files made from them, and reading it back. Internal. */
@NullMarked
package org.nlpml.results;

import org.jspecify.annotations.NullMarked;
