/** The vessel types of OrcaFlex's text data files, in which OrcaWave's results reach a model. */
@NonNullByDefault
package org.ukihashi.io.hydro.orcaflex;

import org.eclipse.jdt.annotation.NonNullByDefault;
