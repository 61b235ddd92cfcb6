/** Small tools that every step shares: caches, numbers as text, and templates. */
@NullMarked
package org.nlpml.support;

import org.jspecify.annotations.NullMarked;
