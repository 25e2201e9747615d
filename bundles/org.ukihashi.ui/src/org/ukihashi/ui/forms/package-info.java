/** The editor's form pages, made from the schema. */
@NonNullByDefault
package org.ukihashi.ui.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
