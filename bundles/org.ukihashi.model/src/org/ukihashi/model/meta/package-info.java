/** What the schema says about its own classes and features: names, units, ranges and help. */
@NonNullByDefault
package org.ukihashi.model.meta;

import org.eclipse.jdt.annotation.NonNullByDefault;
