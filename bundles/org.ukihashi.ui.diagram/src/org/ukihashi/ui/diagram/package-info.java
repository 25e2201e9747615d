/** The bridge drawn to scale, and edited with the mouse. Every use of GEF and Draw2d is here. */
@NonNullByDefault
package org.ukihashi.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
