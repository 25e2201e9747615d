/** The design questions: sweeps, drivability, extremes, fatigue and convergence, each over many runs. */
@NonNullByDefault
package org.ukihashi.analysis.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
