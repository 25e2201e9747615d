/** The ways into the workbench: the welcome page, the examples and the manual. */
@NonNullByDefault
package org.ukihashi.ui.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
