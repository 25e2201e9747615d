/** Immutable values of the model's attributes, with their text forms. */
@NonNullByDefault
package org.ukihashi.model.value;

import org.eclipse.jdt.annotation.NonNullByDefault;
