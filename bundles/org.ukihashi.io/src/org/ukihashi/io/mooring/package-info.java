/** Mooring lines as other programs describe them: line types, points, and the lines between the points. */
@NonNullByDefault
package org.ukihashi.io.mooring;

import org.eclipse.jdt.annotation.NonNullByDefault;
