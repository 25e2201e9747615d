/** The checks of a design: which fail, where, under which case, and how they compare with a baseline. */
@NonNullByDefault
package org.ukihashi.ui.results.verdict;

import org.eclipse.jdt.annotation.NonNullByDefault;
