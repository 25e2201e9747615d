/** The estimate of drift from gauges: its wizard, job and view. */
@NonNullByDefault
package org.ukihashi.ui.results.drift;

import org.eclipse.jdt.annotation.NonNullByDefault;
