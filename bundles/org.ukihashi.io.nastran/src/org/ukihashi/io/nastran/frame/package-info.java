/** Turns the cards of a beam deck into a frame, by NASTRAN's rules. */
@NonNullByDefault
package org.ukihashi.io.nastran.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
