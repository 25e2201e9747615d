/** The wind field and the quasi-steady forces that it gives. */
@NonNullByDefault
package org.ukihashi.engine.wind;

import org.eclipse.jdt.annotation.NonNullByDefault;
