/** The built-in kernels, each with its closed forms. Internal: studies reach them by name. */
@NullMarked
package org.nlpml.kernels;

import org.jspecify.annotations.NullMarked;
