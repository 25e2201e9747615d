/** Readers for formats that many programs write: Universal Files, CalculiX results and plain tables. */
@NonNullByDefault
package org.ukihashi.io.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
