/** A whole design: the loads of its basis, their combinations, each check with its utilisation, and the calculation report's content. */
@NonNullByDefault
package org.ukihashi.study.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
