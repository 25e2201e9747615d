/** Slender members in waves and current, by Morison's equation. */
@NonNullByDefault
package org.ukihashi.engine.morison;

import org.eclipse.jdt.annotation.NonNullByDefault;
