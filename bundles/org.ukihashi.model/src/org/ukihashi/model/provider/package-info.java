/** Labels, trees, properties and edit commands for the workbench, read from the schema at run time. */
@NonNullByDefault
package org.ukihashi.model.provider;

import org.eclipse.jdt.annotation.NonNullByDefault;
