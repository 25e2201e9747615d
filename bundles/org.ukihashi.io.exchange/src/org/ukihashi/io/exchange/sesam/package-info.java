/** DNV's SESAM interface files as text: WADAM's coefficients and Sestra's modes. */
@NonNullByDefault
package org.ukihashi.io.exchange.sesam;

import org.eclipse.jdt.annotation.NonNullByDefault;
