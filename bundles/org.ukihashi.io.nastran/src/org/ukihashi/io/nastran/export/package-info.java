/** Bulk data to include in a NASTRAN model. */
@NonNullByDefault
package org.ukihashi.io.nastran.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
