/** YAML and JSON text as a tree whose nodes know their file, line and key. Internal. */
@NullMarked
package org.nlpml.yaml;

import org.jspecify.annotations.NullMarked;
