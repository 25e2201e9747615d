/** What a physical effect must give the solvers: its force in time and its linearisation in frequency. */
@NonNullByDefault
package org.ukihashi.engine.effect;

import org.eclipse.jdt.annotation.NonNullByDefault;
