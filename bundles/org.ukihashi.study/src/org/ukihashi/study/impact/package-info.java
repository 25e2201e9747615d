/** Ship impact on each pontoon, from several directions. */
@NonNullByDefault
package org.ukihashi.study.impact;

import org.eclipse.jdt.annotation.NonNullByDefault;
