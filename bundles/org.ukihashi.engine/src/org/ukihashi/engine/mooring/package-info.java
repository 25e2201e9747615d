/** Springs, fenders and catenary lines. */
@NonNullByDefault
package org.ukihashi.engine.mooring;

import org.eclipse.jdt.annotation.NonNullByDefault;
