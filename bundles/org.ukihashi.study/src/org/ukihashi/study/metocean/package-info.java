/** What a table of seas holds, for people: its columns, gaps and means. */
@NonNullByDefault
package org.ukihashi.study.metocean;

import org.eclipse.jdt.annotation.NonNullByDefault;
