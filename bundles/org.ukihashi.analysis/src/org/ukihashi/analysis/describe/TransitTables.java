package org.ukihashi.analysis.describe;

import java.util.List;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.solve.Solution;

/** The ship impact and the vehicles of a case. */
final class TransitTables {
    private TransitTables() {}

    static void addTo(Solution solution, List<Table> tables, List<Figure> figures) {}
}
