/** Records of waves and wind as their providers give them, and the extension point for their readers. */
@NonNullByDefault
package org.ukihashi.io.metocean;

import org.eclipse.jdt.annotation.NonNullByDefault;
