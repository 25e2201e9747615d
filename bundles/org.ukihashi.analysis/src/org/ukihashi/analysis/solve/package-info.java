/** Chooses the discretisation, calls the solvers and gathers a case's result. */
@NonNullByDefault
package org.ukihashi.analysis.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
