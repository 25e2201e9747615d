/** A three-dimensional frame of beams, and the solver that turns it into modes. */
@NonNullByDefault
package org.ukihashi.engine.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
