/** The JSON files of wawi, NTNU's toolbox for wave and wind loads on bridges. */
@NonNullByDefault
package org.ukihashi.io.exchange.wawi;

import org.eclipse.jdt.annotation.NonNullByDefault;
