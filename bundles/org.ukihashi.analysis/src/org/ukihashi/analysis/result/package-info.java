/** The result of one case as plain data. It stands alone: nothing in it needs the model or its files. */
@NonNullByDefault
package org.ukihashi.analysis.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
