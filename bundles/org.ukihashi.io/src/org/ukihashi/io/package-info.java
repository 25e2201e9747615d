/** The API through which file formats plug in, and the data that readers return. */
@NonNullByDefault
package org.ukihashi.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
