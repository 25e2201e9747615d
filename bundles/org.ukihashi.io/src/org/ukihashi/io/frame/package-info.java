/** The API through which a frame is read from an FE program's input. */
@NonNullByDefault
package org.ukihashi.io.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
