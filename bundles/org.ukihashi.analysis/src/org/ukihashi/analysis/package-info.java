/** Runs the cases of a model. The workbench, the command line and partners' code all go through {@link Analyser}. */
@NonNullByDefault
package org.ukihashi.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
