/** The forces that a deck's own motion draws from the wind, by flutter derivatives, and the stability of a bridge in wind. */
@NonNullByDefault
package org.ukihashi.engine.aeroelastic;

import org.eclipse.jdt.annotation.NonNullByDefault;
