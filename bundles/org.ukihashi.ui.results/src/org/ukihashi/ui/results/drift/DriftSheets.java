package org.ukihashi.ui.results.drift;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.drift.DriftResult;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.drift.PlanMotion;
import org.ukihashi.ui.results.Sheet;

/** The tables of the drift view. */
final class DriftSheets {
    private DriftSheets() {}

    /** Each estimate of each load, in SI. */
    static Sheet estimates(DriftResult result) {
        Stream<Sheet.Row> integrals = Stream.of(PlanMotion.values())
                .map(freedom -> row(
                        freedom,
                        "line integral",
                        result.statistics(freedom).mean(),
                        result.statistics(freedom).sd()));
        Stream<Sheet.Row> inverses = result.inverses().stream()
                .map(each -> row(
                        each.freedom(),
                        "inverse",
                        each.agreement().mean(),
                        each.agreement().sd(),
                        each.agreement().correlation(),
                        each.body().naturalFrequency(),
                        each.body().stiffness()));
        return new Sheet(
                List.of("Estimate", "Unit", "Mean", "Sd", "Correlation", "f0, Hz", "Stiffness"),
                Stream.concat(integrals, inverses).toList());
    }

    static Sheet warnings(DriftResult result) {
        return new Sheet(
                List.of("Warning"),
                result.warnings().stream()
                        .map(text -> Sheet.Row.of(List.of(text)))
                        .toList());
    }

    private static Sheet.Row row(PlanMotion freedom, String method, double... numbers) {
        return new Sheet.Row(
                Stream.concat(
                                Stream.of(freedom.load() + ", " + method, freedom.unit()),
                                DoubleStream.of(numbers).mapToObj(Text::number))
                        .toList(),
                DoubleStream.concat(DoubleStream.of(Double.NaN, Double.NaN), DoubleStream.of(numbers))
                        .toArray());
    }
}
