/** Hull meshes: their panels, how they are made, and how they are checked. */
@NonNullByDefault
package org.ukihashi.panel.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
