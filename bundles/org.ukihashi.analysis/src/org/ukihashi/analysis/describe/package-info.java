/** The tables, figures and warnings that go with a result. */
@NonNullByDefault
package org.ukihashi.analysis.describe;

import org.eclipse.jdt.annotation.NonNullByDefault;
