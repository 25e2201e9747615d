/** Parametric resonance: swinging axial forces change a frame's stiffness, and can excite a mode at half their frequency. */
@NonNullByDefault
package org.ukihashi.engine.parametric;

import org.eclipse.jdt.annotation.NonNullByDefault;
