/** The view of histories, spectra and RAOs. */
@NonNullByDefault
package org.ukihashi.ui.results.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
