/** Readers for ANSYS Mechanical APDL's result files and listings. */
@NonNullByDefault
package org.ukihashi.io.ansys;

import org.eclipse.jdt.annotation.NonNullByDefault;
