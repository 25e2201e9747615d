/** What partners implement to add wave spectra and force models. */
@NonNullByDefault
package org.ukihashi.analysis.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
