/** The plane as a model: its keys, its columns and its readings. Internal. */
@NullMarked
package org.nlpml.model.box;

import org.jspecify.annotations.NullMarked;
