package org.ukihashi.ui.results.chart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.Text;
import org.ukihashi.io.text.CsvWriter;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.ui.results.Exports;
import org.ukihashi.ui.results.Sheet;

/** Charts as a CSV file: every point, in the units of the axes without prefixes. Curves share a column of x where they can. */
public record CurveCsv(List<Chart> charts) implements Exports.Content {
    private record Column(Curve curve, boolean isX) {
        String heading() {
            Axis axis = isX ? curve.xAxis() : curve.yAxis();
            String quantity = isX
                    ? axis.quantity()
                    : (curve.name() + ": " + axis.quantity().toLowerCase(Locale.ROOT)).replaceAll(": $", "");
            return (quantity.isEmpty() ? "Name" : quantity) + (axis.unit().isEmpty() ? "" : " [" + axis.unit() + "]");
        }

        String cell(int row) {
            double[] values = isX ? curve.x() : curve.y();
            return row >= values.length || !Double.isFinite(values[row])
                    ? ""
                    : curve.category(row)
                            .filter(name -> isX)
                            .map(Sheet::plain)
                            .orElseGet(() -> Text.number(values[row], 9));
        }

        void write(int row, CsvWriter csv) throws IOException {
            double[] values = isX ? curve.x() : curve.y();
            if (row >= values.length || !Double.isFinite(values[row])) {
                csv.text("");
            } else if (isX && curve.category(row).isPresent()) {
                csv.text(curve.category(row).orElseThrow());
            } else {
                csv.number(values[row]);
            }
        }
    }

    @Override
    public void write(Path file) throws IOException {
        List<Column> columns = columns();
        try (var csv = new CsvWriter(file)) {
            csv.row(columns.stream().map(Column::heading).toList());
            for (int row = 0; row < rows(columns); row++) {
                for (Column column : columns) {
                    column.write(row, csv);
                }
                csv.endRow();
            }
        }
    }

    /** The same table with tabs between its cells, as a spreadsheet takes it from the clipboard. */
    String tabbed() {
        List<Column> columns = columns();
        return Stream.concat(
                        Stream.of(columns.stream().map(column -> Sheet.plain(column.heading()))),
                        IntStream.range(0, rows(columns))
                                .mapToObj(row -> columns.stream().map(column -> column.cell(row))))
                .map(cells -> cells.collect(Collectors.joining("\t")) + System.lineSeparator())
                .collect(Collectors.joining());
    }

    private List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (Curve curve :
                charts.stream().flatMap(chart -> Curve.of(chart).stream()).toList()) {
            Curve last =
                    columns.isEmpty() ? curve : columns.get(columns.size() - 1).curve();
            if (columns.isEmpty() || !last.xAxis().equals(curve.xAxis()) || !Arrays.equals(last.x(), curve.x())) {
                columns.add(new Column(curve, true));
            }
            columns.add(new Column(curve, false));
        }
        return columns;
    }

    private static int rows(List<Column> columns) {
        return columns.stream()
                .mapToInt(column -> column.curve().x().length)
                .max()
                .orElse(0);
    }
}
