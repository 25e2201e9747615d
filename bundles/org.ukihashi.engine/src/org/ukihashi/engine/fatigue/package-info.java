/** Fatigue: cycles counted on a record or expected from a spectrum, and the damage that they do. */
@NonNullByDefault
package org.ukihashi.engine.fatigue;

import org.eclipse.jdt.annotation.NonNullByDefault;
