/** The editor of a model, with its Outline and Properties. */
@NonNullByDefault
package org.ukihashi.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
