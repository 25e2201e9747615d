/** Edits of any element of the model, driven by the schema and the item providers. */
@NonNullByDefault
package org.ukihashi.ui.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
