/** What the solvers find: the modal response, and the channels that are read from it. */
@NonNullByDefault
package org.ukihashi.engine.response;

import org.eclipse.jdt.annotation.NonNullByDefault;
