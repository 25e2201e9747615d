/** Stress at points of a beam's section, from section forces that act at the same time. */
@NonNullByDefault
package org.ukihashi.engine.stress;

import org.eclipse.jdt.annotation.NonNullByDefault;
