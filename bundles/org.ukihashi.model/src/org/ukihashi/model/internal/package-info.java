/** The XML form of a model. Everything here follows the schema, and names no class of it but the root. */
@NonNullByDefault
package org.ukihashi.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
