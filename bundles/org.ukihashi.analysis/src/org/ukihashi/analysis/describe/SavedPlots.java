package org.ukihashi.analysis.describe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.PlotCurve;
import org.ukihashi.model.PlotSet;
import org.ukihashi.model.PlotSetKind;
import org.ukihashi.model.internal.Schema;

/**
 * One set of the plots that a model keeps. A result carries those for its report as a table, with a row for each channel.
 *
 * @param period whether the period takes the place of the frequency
 * @param resolution to which spectra are smoothed, Hz; 0 for the finest
 */
public record SavedPlots(
        String name,
        PlotSetKind kind,
        boolean logX,
        boolean logY,
        boolean period,
        double resolution,
        List<String> channels) {
    private static final List<String> COLUMNS =
            List.of("Name", "Kind", "Log X", "Log Y", "Period", "Resolution, Hz", "Channel");
    private static final String YES = "yes";

    public static SavedPlots of(PlotSet set) {
        return new SavedPlots(
                Schema.name(set),
                set.getKind(),
                set.isLogX(),
                set.isLogY(),
                set.isPeriod(),
                set.isSetResolution() ? set.getResolution() : 0,
                set.getCurves().stream()
                        .map(curve -> Objects.toString(curve.getChannel(), ""))
                        .toList());
    }

    /** Those that the model wants in its reports. */
    public static List<SavedPlots> forReport(Bridge bridge) {
        return bridge.getPlotSets().stream()
                .filter(PlotSet::isInReport)
                .map(SavedPlots::of)
                .toList();
    }

    /** Those that the model wanted in its reports when the result was computed. */
    public static List<SavedPlots> forReport(CaseResult result) {
        Map<String, List<List<String>>> byName = result.tables().stream()
                .filter(table -> table.topic() == Topic.SAVED_PLOTS)
                .flatMap(table -> table.rows().stream())
                .collect(Collectors.groupingBy(row -> row.get(0), LinkedHashMap::new, Collectors.toList()));
        return byName.values().stream().map(SavedPlots::ofRows).toList();
    }

    private static SavedPlots ofRows(List<List<String>> rows) {
        List<String> first = rows.get(0);
        return new SavedPlots(
                first.get(0),
                Objects.requireNonNull(PlotSetKind.get(first.get(1))),
                YES.equals(first.get(2)),
                YES.equals(first.get(3)),
                YES.equals(first.get(4)),
                Double.parseDouble(first.get(5)),
                rows.stream().map(row -> row.get(6)).toList());
    }

    /** The table for a result; none if the model wants no plots in its reports. */
    static List<Table> tables(Bridge bridge) {
        List<List<String>> rows =
                forReport(bridge).stream().flatMap(SavedPlots::rows).toList();
        return rows.isEmpty()
                ? List.of()
                : List.of(new Table(Topic.SAVED_PLOTS, "Plots for the report", "", COLUMNS, rows));
    }

    private Stream<List<String>> rows() {
        return channels.stream()
                .map(channel -> List.of(
                        name,
                        kind.getLiteral(),
                        word(logX),
                        word(logY),
                        word(period),
                        Double.toString(resolution),
                        channel));
    }

    private static String word(boolean chosen) {
        return chosen ? YES : "no";
    }

    /** A new element with these settings, which is in no model yet. */
    public PlotSet toElement() {
        PlotSet set = BridgeFactory.eINSTANCE.createPlotSet();
        set.setName(name);
        set.setKind(kind);
        set.setLogX(logX);
        set.setLogY(logY);
        set.setPeriod(period);
        if (resolution > 0) {
            set.setResolution(resolution);
        }
        for (String channel : channels) {
            PlotCurve curve = BridgeFactory.eINSTANCE.createPlotCurve();
            curve.setChannel(channel);
            set.getCurves().add(curve);
        }
        return set;
    }
}
