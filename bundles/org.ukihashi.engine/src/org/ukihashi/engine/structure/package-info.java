/** The structure as modes at nodes, in SI units and global axes. */
@NonNullByDefault
package org.ukihashi.engine.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
