/** A sweep as a Slurm job array. */
@NonNullByDefault
package org.ukihashi.analysis.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
