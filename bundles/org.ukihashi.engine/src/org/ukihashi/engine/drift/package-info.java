/** Slow drift force from relative wave elevation and from displacements, after Kato, Namba and Sato (2003). */
@NonNullByDefault
package org.ukihashi.engine.drift;

import org.eclipse.jdt.annotation.NonNullByDefault;
