/** Writes a case's result folder, reads it back, and tells whether it is stale. */
@NonNullByDefault
package org.ukihashi.analysis.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
