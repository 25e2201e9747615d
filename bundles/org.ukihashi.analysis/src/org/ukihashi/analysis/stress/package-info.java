/** Normal, shear and von Mises stress in a frame's beams, from section forces that act at the same time. */
@NonNullByDefault
package org.ukihashi.analysis.stress;

import org.eclipse.jdt.annotation.NonNullByDefault;
