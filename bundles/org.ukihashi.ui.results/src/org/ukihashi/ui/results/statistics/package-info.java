/** The table of every channel's statistics. */
@NonNullByDefault
package org.ukihashi.ui.results.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
