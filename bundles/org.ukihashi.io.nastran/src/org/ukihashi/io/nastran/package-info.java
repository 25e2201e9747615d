/** Readers for MSC and Simcenter NASTRAN, NASTRAN-95 and MYSTRAN. */
@NonNullByDefault
package org.ukihashi.io.nastran;

import org.eclipse.jdt.annotation.NonNullByDefault;
