/** What the built-in formats share. Not API. */
@NonNullByDefault
package org.ukihashi.io.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
