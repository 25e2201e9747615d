/** The critical wind speed over the wind's heading. */
@NonNullByDefault
package org.ukihashi.study.stability;

import org.eclipse.jdt.annotation.NonNullByDefault;
