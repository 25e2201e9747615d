/** The HTML report of a case. */
@NonNullByDefault
package org.ukihashi.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
