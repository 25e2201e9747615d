package org.ukihashi.analysis.describe;

import java.util.List;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.response.ChannelStatistics;

/** The screening for parametric resonance. */
final class ParametricTables {
    private ParametricTables() {}

    static List<ChannelStatistics> addTo(Solution solution, List<Table> tables, List<Figure> figures) {
        return List.of();
    }
}
