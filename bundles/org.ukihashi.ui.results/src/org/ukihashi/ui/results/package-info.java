/** What all result views share: the case and channels in focus, the frame with its stale mark, and tables. */
@NonNullByDefault
package org.ukihashi.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
