/** The wizards: a new model, importing modes and coefficients, and exporting. */
@NonNullByDefault
package org.ukihashi.ui.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
