/** From a study file to the settings of each of its cases. Internal. */
@NullMarked
package org.nlpml.study;

import org.jspecify.annotations.NullMarked;
