/** Statistics and spectra of records and of spectral densities. */
@NonNullByDefault
package org.ukihashi.engine.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
