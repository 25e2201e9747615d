/** The screening of a solved case for parametric resonance. */
@NonNullByDefault
package org.ukihashi.analysis.parametric;

import org.eclipse.jdt.annotation.NonNullByDefault;
