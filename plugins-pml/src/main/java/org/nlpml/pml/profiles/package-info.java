/** The built-in absorption profiles. Internal: studies reach them by name. */
@NullMarked
package org.nlpml.pml.profiles;

import org.jspecify.annotations.NullMarked;
