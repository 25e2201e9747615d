/** Extreme values: of seeds, of many sea states, and the seas in which to look for them. */
@NonNullByDefault
package org.ukihashi.engine.extremes;

import org.eclipse.jdt.annotation.NonNullByDefault;
