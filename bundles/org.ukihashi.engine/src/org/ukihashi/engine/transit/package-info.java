/** Loads that come and go in a simulation: a ship that strikes, and axles that cross. */
@NonNullByDefault
package org.ukihashi.engine.transit;

import org.eclipse.jdt.annotation.NonNullByDefault;
