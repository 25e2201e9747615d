package org.ukihashi.ui.results;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.Text;

/** Rows under headings, ready for a {@link SheetTable}. */
public record Sheet(List<String> headings, List<Row> rows) {
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\d+\\.?\\d*([eE][-+]?\\d+)?");
    private static final Pattern PIECE = Pattern.compile("\\d+|\\D+");

    /**
     * One row.
     * @param key names the row to those who select it
     *
     * @param values the unrounded number behind each cell, or NaN for a text
     */
    public record Row(String key, List<String> cells, double[] values) {
        /** A row that its first cell names. */
        public Row(List<String> cells, double[] values) {
            this(cells.isEmpty() ? "" : cells.get(0), cells, values);
        }

        /** A row whose cells are all that there is to know. */
        public static Row of(List<String> cells) {
            return new Row(
                    cells,
                    cells.stream()
                            .mapToDouble(cell -> NUMBER.matcher(cell).matches()
                                    ? Double.parseDouble(cell.replace('−', '-'))
                                    : Double.NaN)
                            .toArray());
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        double value(int column) {
            return column < values.length ? values[column] : Double.NaN;
        }

        /** Whether every word, given in lower case, is found in some cell that is not a number. */
        boolean matches(String[] words) {
            String texts = IntStream.range(0, cells.size())
                    .filter(i -> Double.isNaN(values[i]))
                    .mapToObj(cells::get)
                    .collect(Collectors.joining(" "))
                    .toLowerCase(Locale.ROOT);
            return Stream.of(words).allMatch(texts::contains);
        }

        String tabbed() {
            return IntStream.range(0, cells.size())
                    .mapToObj(i -> Double.isNaN(values[i]) ? plain(cells.get(i)) : Text.number(values[i], 9))
                    .collect(Collectors.joining("\t"));
        }
    }

    /** Numbers by size before texts, and texts so that node.2 comes before node.10. */
    List<Row> sorted(int column, boolean descending) {
        Map<Row, String> keys = new IdentityHashMap<>();
        rows.forEach(row -> keys.put(row, Double.isNaN(row.value(column)) ? padded(row.cell(column)) : ""));
        Comparator<Row> order = Comparator.<Row>comparingDouble(row -> row.value(column))
                .thenComparing(row -> keys.getOrDefault(row, ""));
        return rows.stream()
                .sorted(Comparator.<Row, Boolean>comparing(row -> Double.isNaN(row.value(column)))
                        .thenComparing(descending ? order.reversed() : order))
                .toList();
    }

    boolean isNumeric(int column) {
        return rows.stream().filter(row -> !Double.isNaN(row.value(column))).count() * 2 > rows.size();
    }

    /** The headings and the given rows as a spreadsheet takes them. */
    String tabbed(List<Row> some) {
        return Stream.concat(
                        Stream.of(String.join("\t", headings)), some.stream().map(Row::tabbed))
                .collect(Collectors.joining(System.lineSeparator(), "", System.lineSeparator()));
    }

    private static String padded(String text) {
        return PIECE.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(piece -> piece.group())
                .map(piece -> Character.isDigit(piece.charAt(0))
                        ? "0".repeat(Math.max(0, 12 - piece.length())) + piece
                        : piece)
                .collect(Collectors.joining());
    }

    /** A text that a spreadsheet keeps in one cell and does not take for a formula. */
    public static String plain(String text) {
        return (text.length() > 1 && "=+-@".indexOf(text.charAt(0)) >= 0 ? "'" : "") + text.replaceAll("[\t\r\n]", " ");
    }
}
