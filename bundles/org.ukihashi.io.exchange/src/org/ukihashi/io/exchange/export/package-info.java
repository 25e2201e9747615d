/** Results for spreadsheets and for ParaView. */
@NonNullByDefault
package org.ukihashi.io.exchange.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
