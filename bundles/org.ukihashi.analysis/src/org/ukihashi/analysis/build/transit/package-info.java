/** Ships and vehicles: the loads that come and go in a simulation. */
@NonNullByDefault
package org.ukihashi.analysis.build.transit;

import org.eclipse.jdt.annotation.NonNullByDefault;
