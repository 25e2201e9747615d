package org.ukihashi.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ukihashi.engine.InputException;

/**
 * A table as spreadsheets save or paste it. Cells are separated by commas, semicolons, tabs or bars; titles above the
 * header, blank rows and rows that start with {@code #} are skipped, as is a last row of totals. Column names match in any letter case, and with a
 * blank or a hyphen for an underscore. Numbers may have a decimal comma unless commas separate the cells.
 */
public final class CsvTable {
    private static final String SEPARATORS = ",;\t|";

    /** The header lies within this many rows of the top. */
    private static final int MAX_TITLE_ROWS = 50;

    /** What Java takes for a cell besides its text, and for a row with its last cell. */
    private static final int CELL_BYTES = 48;

    private static final int ROW_BYTES = 150;

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private record Row(long line, List<String> cells) {}

    private final String source;
    private final char separator;
    private final List<String> columns;
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Row> rows;
    private final boolean decimalCommas;

    private CsvTable(String source, char separator, Row header, List<Row> rows) {
        this.source = source;
        this.separator = separator;
        this.columns = header.cells();
        this.rows = rows;
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).isEmpty() && places.put(key(columns.get(i)), Integer.valueOf(i)) != null) {
                throw error(header, "the column " + Lines.quote(columns.get(i)) + " occurs twice. Remove one.");
            }
        }
        for (Row row : rows) {
            if (row.cells().size() > columns.size()) {
                throw error(
                        row,
                        "the row has " + row.cells().size() + " cells and the header " + columns.size()
                                + ". If numbers have decimal commas, separate the cells with semicolons.");
            }
        }
        decimalCommas = rows.stream().flatMap(row -> row.cells().stream()).anyMatch(CsvTable::hasDecimalComma);
    }

    /** Reads a file that has at least one row, and whose header has at least the given columns. */
    public static CsvTable read(Path file, String... requiredColumns) {
        CsvTable table = parse(file.toString(), TextFile.read(file), requiredColumns);
        if (table.rows.isEmpty()) {
            throw new InputException(file + ": the table has a header but no rows. Add the values.");
        }
        return table;
    }

    /**
     * Reads text whose header has at least the given columns. Text that starts with a row of numbers has no header: its
     * columns are then the required ones in order, followed by columns named by their place, from "1".
     *
     * @param source what errors call the text, such as "the clipboard"
     */
    public static CsvTable parse(String source, String text, String... requiredColumns) {
        List<String> required =
                Arrays.stream(requiredColumns).map(CsvTable::key).toList();
        char separator = separator(text, required);
        new MemoryBudget(source, "Use a smaller table")
                .take(text.length()
                        + text.chars()
                                .mapToLong(c -> c == '\n' ? ROW_BYTES : c == separator ? CELL_BYTES : 1)
                                .sum());
        List<Row> rows = rows(source, text, separator);
        if (rows.isEmpty()) {
            throw new InputException(source + ": the table is empty. It needs a header row and values.");
        }
        int header = header(rows, required);
        List<String> first = rows.get(0).cells();
        if (header < 0 && isNumeric(first) && first.size() >= required.size()) {
            List<String> names = IntStream.range(0, first.size())
                    .mapToObj(i -> i < requiredColumns.length ? requiredColumns[i] : String.valueOf(i + 1))
                    .toList();
            return new CsvTable(source, separator, new Row(0, names), rows);
        }
        if (header < 0 && required.isEmpty()) {
            throw new InputException(source + ", line " + rows.get(0).line()
                    + ": the table needs a row of column names above its numbers.");
        }
        if (header < 0) {
            List<String> found = rows.get(Math.max(0, header(rows, List.of()))).cells();
            List<String> keys = found.stream().map(CsvTable::key).toList();
            String missing = Arrays.stream(requiredColumns)
                    .filter(name -> !keys.contains(key(name)))
                    .collect(Collectors.joining(", "));
            throw new InputException(source + ": the table has no column " + missing + ". Its header reads "
                    + Lines.quote(String.join(",", found)) + "; it needs " + String.join(", ", requiredColumns) + ".");
        }
        List<String> names = rows.get(header).cells();
        List<Row> body = rows.stream()
                .skip(header + 1L)
                .filter(row -> !row.cells().equals(names))
                .toList();
        if (body.size() > 1 && isSum(body.get(body.size() - 1).cells().get(0))) {
            body = body.subList(0, body.size() - 1);
        }
        return new CsvTable(source, separator, rows.get(header), body);
    }

    /** Whether the text, which may be only the start of a file, has a header with all the given columns. */
    public static boolean hasHeader(String text, String... columns) {
        List<String> required = Arrays.stream(columns).map(CsvTable::key).toList();
        return header(top(text, separator(text, required)), required) >= 0;
    }

    /** Whether a cell heads the sums of a table's rows or columns. */
    public static boolean isSum(String cell) {
        return cell.matches("(?i)(grand )?(sum|total):?");
    }

    /** The column names as the header spells them. */
    public List<String> columns() {
        return columns;
    }

    /** The number of rows below the header. */
    public int rowCount() {
        return rows.size();
    }

    /** Whether there is such a column. */
    public boolean has(String column) {
        return places.containsKey(key(column));
    }

    /** One cell without surrounding blanks; empty if the row stops before it. Rows count from 0. */
    public String text(int row, String column) {
        return cell(row, place(column));
    }

    /** One cell as a finite number. */
    public double number(int row, String column) {
        return number(row, place(column));
    }

    /** A whole column as finite numbers. */
    public double[] numbers(String column) {
        int place = place(column);
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> number(row, place))
                .toArray();
    }

    /** A whole column as whole numbers. */
    public int[] integers(String column) {
        double[] values = numbers(column);
        for (int row = 0; row < values.length; row++) {
            if (values[row] != (int) values[row]) {
                throw error(row, column + " is " + Lines.quote(text(row, column)) + ". Give a whole number.");
            }
        }
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }

    /** An error at a row's line, for the caller to throw. */
    public InputException error(int row, String message) {
        return error(rows.get(row), message);
    }

    private InputException error(Row row, String message) {
        return new InputException(source + ", line " + row.line() + ": " + message);
    }

    private int place(String column) {
        int place = places.getOrDefault(key(column), -1);
        if (place < 0) {
            throw new InputException(source + ": the table has no column " + column + ". Add it to the header.");
        }
        return place;
    }

    private String cell(int row, int place) {
        List<String> cells = rows.get(row).cells();
        return place < cells.size() ? cells.get(place) : "";
    }

    private double number(int row, int place) {
        String cell = cell(row, place);
        // 1,234 and 1.234 can each be a thousand and more: the rest of the table must settle it.
        boolean grouped = cell.indexOf(decimalCommas ? '.' : ',') > 0 && cell.matches("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
        if (grouped && (decimalCommas || separator != ';')) {
            throw error(
                    row,
                    columns.get(place) + " is " + Lines.quote(cell) + ", where the mark may separate"
                            + " thousands or decimals. Use one decimal mark throughout and no thousands separators.");
        }
        double value = Numbers.parse(cell.replace(',', '.'));
        if (Double.isNaN(value)) {
            throw error(
                    row,
                    columns.get(place) + " is " + (cell.isEmpty() ? "empty" : Lines.quote(cell))
                            + (row == 0 && rows.get(0).cells().stream().noneMatch(own -> isNumeric(List.of(own)))
                                    ? ". If this is a row of units, remove it."
                                    : ". Give a plain number, without a unit or thousands separators."));
        }
        return value;
    }

    private static boolean hasDecimalComma(String cell) {
        return cell.indexOf(',') >= 0
                && Numbers.isNumber(cell.replace(',', '.'))
                && !cell.matches("[-+]?[1-9]\\d{0,2},\\d{3}");
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    private static boolean isNumeric(List<String> cells) {
        return cells.stream().allMatch(cell -> Numbers.isNumber(cell.replace(',', '.')));
    }

    /** Whether a row is a label with a backslash or a slash, such as Hs\Tp, followed by the numbers that head a matrix. */
    private static boolean isMatrixHeader(List<String> cells) {
        return cells.size() > 1
                && cells.get(0).matches("\\p{L}.*[\\\\/] *\\p{L}.*")
                && cells.stream().anyMatch(cell -> cell.matches("[\\d.,]+( ?[-–] ?[\\d.,]+)?"));
    }

    /** The first row with the required names; if none is required, the first of the widest above the numbers. */
    private static int header(List<Row> rows, List<String> required) {
        int best = -1;
        for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
            List<String> cells = rows.get(i).cells();
            if (!required.isEmpty()) {
                if (cells.stream().map(CsvTable::key).toList().containsAll(required)) {
                    return i;
                }
            } else if (isMatrixHeader(cells)) {
                return i;
            } else if (cells.stream().anyMatch(cell -> isNumeric(List.of(cell)))) {
                break;
            } else if (best < 0
                    || cells.size() > rows.get(best).cells().size()
                    || rows.get(best).cells().size() == 1) {
                best = i;
            }
        }
        return best;
    }

    /** The separator that gives the widest header; without a header, the first of tab, semicolon and comma in use. */
    private static char separator(String text, List<String> required) {
        char best = text.indexOf('\t') >= 0 ? '\t' : text.indexOf(';') >= 0 ? ';' : ',';
        int widest = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            List<Row> rows = top(text, separator);
            int header = header(rows, required);
            int width = header < 0 ? 0 : rows.get(header).cells().size();
            if (width > widest && (width > 1 || !required.isEmpty())) {
                widest = width;
                best = separator;
            }
        }
        return best;
    }

    /** The first rows, split line by line, which is enough to find the header. */
    private static List<Row> top(String text, char separator) {
        return text.lines()
                .map(line -> new Row(
                        0,
                        trimmed(List.of(QUOTED.matcher(line)
                                .replaceAll(cell ->
                                        Matcher.quoteReplacement(cell.group().replace(separator, ' ')))
                                .replace("\"", "")
                                .split(Pattern.quote("" + separator))))))
                .filter(row -> isData(row.cells()))
                .limit(MAX_TITLE_ROWS)
                .toList();
    }

    private static List<Row> rows(String source, String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = trimmed(record.toList());
                if (isData(cells)) {
                    rows.add(new Row(line, cells));
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    source + ", line " + line + ": a quotation mark is not closed. Close or remove it.", e);
        }
        return rows;
    }

    private static boolean isData(List<String> cells) {
        // A spreadsheet's error value, such as #N/A or #REF!, starts no comment.
        return !cells.isEmpty() && !cells.get(0).matches("(?s)#(?!N/A$|[A-Z/0]+[!?]$).*|sep=.*|```.*");
    }

    /** The cells without surrounding blanks, and without empty ones at the end. */
    private static List<String> trimmed(List<String> cells) {
        List<String> kept = cells.stream()
                .map(cell -> cell.replace('\u00a0', ' ').replace("\uFEFF", "").strip())
                .toList();
        int end = kept.size();
        while (end > 0 && kept.get(end - 1).isEmpty()) {
            end--;
        }
        return kept.subList(0, end);
    }
}
