/** Charts that can be zoomed, read and exported. */
@NonNullByDefault
package org.ukihashi.ui.results.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
