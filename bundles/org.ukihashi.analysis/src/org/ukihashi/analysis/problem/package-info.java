/** Turns one case of the model into the engine's description of it. */
@NonNullByDefault
package org.ukihashi.analysis.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
