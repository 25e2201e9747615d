/** The input files of MoorDyn, the lumped-mass mooring solver of OpenFAST and WEC-Sim. */
@NonNullByDefault
package org.ukihashi.io.exchange.moordyn;

import org.eclipse.jdt.annotation.NonNullByDefault;
