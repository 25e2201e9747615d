/** What a form defines, drawn: sections, hulls, lines, seas, curves and the whole bridge. */
@NonNullByDefault
package org.ukihashi.ui.preview;

import org.eclipse.jdt.annotation.NonNullByDefault;
