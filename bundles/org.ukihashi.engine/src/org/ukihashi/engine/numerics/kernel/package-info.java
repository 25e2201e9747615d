/** The few loops that are written by hand because the benchmark shows that it pays. */
@NonNullByDefault
package org.ukihashi.engine.numerics.kernel;

import org.eclipse.jdt.annotation.NonNullByDefault;
