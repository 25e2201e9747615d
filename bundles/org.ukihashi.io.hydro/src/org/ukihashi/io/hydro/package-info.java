/** Readers for the results and meshes of boundary-element programs. */
@NonNullByDefault
package org.ukihashi.io.hydro;

import org.eclipse.jdt.annotation.NonNullByDefault;
