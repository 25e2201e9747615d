/** Turns what another program's input holds into elements of a model. */
@NonNullByDefault
package org.ukihashi.analysis.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
