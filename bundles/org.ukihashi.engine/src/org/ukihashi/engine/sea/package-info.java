/** Waves: spectra, dispersion and the components of a realisation. */
@NonNullByDefault
package org.ukihashi.engine.sea;

import org.eclipse.jdt.annotation.NonNullByDefault;
