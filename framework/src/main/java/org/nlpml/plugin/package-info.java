/** Finding providers, and making plugins from what a study says of them. Internal. */
@NullMarked
package org.nlpml.plugin;

import org.jspecify.annotations.NullMarked;
