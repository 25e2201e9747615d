/** The one way in which Ukihashi writes CSV. */
@NonNullByDefault
package org.ukihashi.analysis.store.csv;

import org.eclipse.jdt.annotation.NonNullByDefault;
