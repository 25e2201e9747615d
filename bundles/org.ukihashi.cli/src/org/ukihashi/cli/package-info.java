/** The command line. */
@NonNullByDefault
package org.ukihashi.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
