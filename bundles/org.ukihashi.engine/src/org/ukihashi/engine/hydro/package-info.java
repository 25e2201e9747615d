/** Pontoon coefficients and the wave forces and radiation memory that follow from them. */
@NonNullByDefault
package org.ukihashi.engine.hydro;

import org.eclipse.jdt.annotation.NonNullByDefault;
