/** The commands that the result views add to the window. */
@NonNullByDefault
package org.ukihashi.ui.results.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
