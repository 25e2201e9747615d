/** The page of preferences, and the view of the error log. */
@NonNullByDefault
package org.ukihashi.ui.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
