/** The one place where text, numbers and tables are decoded, in the forms in which people save them. */
@NonNullByDefault
package org.ukihashi.io.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
