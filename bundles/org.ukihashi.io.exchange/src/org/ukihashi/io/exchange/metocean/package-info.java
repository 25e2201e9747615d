/** Readers of buoy records and hindcasts, as their providers give them. */
@NonNullByDefault
package org.ukihashi.io.exchange.metocean;

import org.eclipse.jdt.annotation.NonNullByDefault;
