/** An open model: its edits and their undo, and what background jobs find out about it. */
@NonNullByDefault
package org.ukihashi.ui.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
