/** Reads and writes model files, and tells where a model's elements came from and what the schema says of them. */
@NonNullByDefault
package org.ukihashi.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
