/** The model's files, read once and shared by its cases. */
@NonNullByDefault
package org.ukihashi.analysis.input;

import org.eclipse.jdt.annotation.NonNullByDefault;
