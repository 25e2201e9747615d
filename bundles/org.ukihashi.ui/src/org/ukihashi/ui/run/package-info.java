/** Solving cases as Eclipse jobs, and the view that shows how they stand. */
@NonNullByDefault
package org.ukihashi.ui.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
