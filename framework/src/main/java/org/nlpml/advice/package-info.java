/**
 * Refusals and warnings as data. The numerics name a cause and give its numbers; the sentences
 * stand here, apart from them, as Hipparchus keeps its messages. Internal.
 */
@NullMarked
package org.nlpml.advice;

import org.jspecify.annotations.NullMarked;
