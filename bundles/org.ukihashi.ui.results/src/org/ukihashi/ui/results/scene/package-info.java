/** The bridge and the sea as a picture, drawn in software. Nothing here knows SWT. */
@NonNullByDefault
package org.ukihashi.ui.results.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
