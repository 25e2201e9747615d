/** Runs the panel solver for a command or a pontoon type, and keeps what it gives. */
@NonNullByDefault
package org.ukihashi.analysis.panels;

import org.eclipse.jdt.annotation.NonNullByDefault;
