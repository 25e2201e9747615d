/** The API through which exporters plug in, and the data that they are given. */
@NonNullByDefault
package org.ukihashi.io.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
