/** The Green function of a pulsating source under a free surface. */
@NonNullByDefault
package org.ukihashi.panel.green;

import org.eclipse.jdt.annotation.NonNullByDefault;
