/** The four solvers: wet modes, static equilibrium, frequency domain and time domain. */
@NonNullByDefault
package org.ukihashi.engine.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
