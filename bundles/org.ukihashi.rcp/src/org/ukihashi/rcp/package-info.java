/** The stand-alone workbench: its application, window and menus. */
@NonNullByDefault
package org.ukihashi.rcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
