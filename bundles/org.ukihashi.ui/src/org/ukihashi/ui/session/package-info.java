/** What the workspace remembers of the work: the recent models, and copies of unsaved edits for recovery. */
@NonNullByDefault
package org.ukihashi.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
