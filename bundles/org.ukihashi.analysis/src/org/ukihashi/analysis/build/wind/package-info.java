/** Turns the model's wind and wind sections into the engine's terms, and reads their tables. */
@NonNullByDefault
package org.ukihashi.analysis.build.wind;

import org.eclipse.jdt.annotation.NonNullByDefault;
