/** The charts of a result, shared by the report and the workbench. */
@NonNullByDefault
package org.ukihashi.report.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
