/** Finds what is wrong with a model from the model alone, with one class for each rule. */
@NonNullByDefault
package org.ukihashi.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
