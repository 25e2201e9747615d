/** APDL commands to read into an ANSYS model. */
@NonNullByDefault
package org.ukihashi.io.ansys.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
