/** Charts that are painted onto any surface. Nothing here needs a display or a font. */
@NonNullByDefault
package org.ukihashi.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
