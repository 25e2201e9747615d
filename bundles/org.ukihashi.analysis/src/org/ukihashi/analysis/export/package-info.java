/** Turns a case into what exporters write. */
@NonNullByDefault
package org.ukihashi.analysis.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
