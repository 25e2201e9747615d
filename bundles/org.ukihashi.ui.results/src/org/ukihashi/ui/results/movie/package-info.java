/** The 3D view: the scene under the mouse, and its controls. */
@NonNullByDefault
package org.ukihashi.ui.results.movie;

import org.eclipse.jdt.annotation.NonNullByDefault;
