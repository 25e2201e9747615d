/** Gives a bridge what a design needs: variables, a design basis and a wave climate. */
@NonNullByDefault
package org.ukihashi.ui.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
