/** What the workbench's bundles share: the active model with its results and selection, icons and charts. */
@NonNullByDefault
package org.ukihashi.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
