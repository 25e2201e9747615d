package org.ukihashi.analysis.describe;

import java.util.List;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.solve.Solution;

/** The stresses along the beams. */
final class StressTables {
    private StressTables() {}

    static void addTo(Solution solution, List<Table> tables, List<Figure> figures) {}
}
