/** The perspective that gives the results the whole window, and the ways to it and back. */
@NonNullByDefault
package org.ukihashi.ui.results.perspective;

import org.eclipse.jdt.annotation.NonNullByDefault;
