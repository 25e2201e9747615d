/** Runs one case over many conditions. */
@NonNullByDefault
package org.ukihashi.analysis.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
