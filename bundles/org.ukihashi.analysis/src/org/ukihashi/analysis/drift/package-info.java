/** Estimates the slow drift force on a float from measured records. */
@NonNullByDefault
package org.ukihashi.analysis.drift;

import org.eclipse.jdt.annotation.NonNullByDefault;
