/** Errors, progress and message text shared by every layer. SI units and radians throughout. */
@NonNullByDefault
package org.ukihashi.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
