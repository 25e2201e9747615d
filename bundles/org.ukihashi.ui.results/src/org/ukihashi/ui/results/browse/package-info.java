/** The views that list a result's envelopes, tables and figures, and show the chosen ones. */
@NonNullByDefault
package org.ukihashi.ui.results.browse;

import org.eclipse.jdt.annotation.NonNullByDefault;
