/** What a table of seas holds, for people: its columns and means, its scatter diagram and its wave rose. */
@NonNullByDefault
package org.ukihashi.study.metocean;

import org.eclipse.jdt.annotation.NonNullByDefault;
