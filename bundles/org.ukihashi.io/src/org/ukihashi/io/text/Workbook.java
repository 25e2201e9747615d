package org.ukihashi.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.ukihashi.engine.InputException;

/**
 * A table in an Excel workbook, as the text of a CSV file. A path may end in the sheet and the range, as in {@code seas.xlsx#Winter!D23:T43}. Only
 * stored values are read: no formula is evaluated, and no link or macro is followed.
 */
public final class Workbook {
    private static final Pattern NAME = Pattern.compile("(?is)(.+?\\.xls[xm])#(.*)");
    private static final Pattern RANGE = Pattern.compile(
            "(?is)(?:(.*)!)?\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})[:-]\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})");

    /** A cell's address beyond the last column or row that a sheet can have. */
    private static final Pattern BEYOND = Pattern.compile("\\sr\\s*=\\s*[\"'][$A-Za-z]{4}");

    /** What the parts of a workbook may hold together when unpacked, bytes. */
    private static final int MOST_UNPACKED = 200 << 20;

    private static final int LAST_ROW = 1 << 20;

    private final Path file;
    private final String sheetName;

    /** The first and last row and column, from 0. */
    private final int[] rows = {0, LAST_ROW};

    private final int[] columns = {0, Integer.MAX_VALUE};

    /** The texts just above the range, and just left of it. */
    private final List<String> above = new ArrayList<>();

    private final List<String> beside = new ArrayList<>();

    private Workbook(Path path) {
        file = fileOf(path);
        String choice = file.equals(path)
                ? ""
                : String.valueOf(path.getFileName())
                        .substring(String.valueOf(file.getFileName()).length() + 1);
        Matcher range = RANGE.matcher(choice);
        if (range.matches()) {
            choice = Objects.toString(range.group(1), "");
            for (int end = 0; end < 2; end++) {
                columns[end] = range.group(2 + 2 * end)
                                .toUpperCase(Locale.ROOT)
                                .chars()
                                .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                        - 1;
                rows[end] = Integer.parseInt(range.group(3 + 2 * end)) - 1;
            }
            Arrays.sort(rows);
            Arrays.sort(columns);
        }
        sheetName = choice.replaceFirst("^'(.*)'$", "$1");
    }

    /** The file that a path names, without any sheet and range. */
    public static Path fileOf(Path path) {
        Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
        return name.matches() && !Files.exists(path) ? path.resolveSibling(name.group(1)) : path;
    }

    /** Whether a file that starts with these bytes is an archive, as a workbook is. */
    public static boolean startsLike(byte[] start) {
        return start.length > 4 && start[0] == 'P' && start[1] == 'K' && start[2] == 3 && start[3] == 4;
    }

    /** The chosen cells with commas between them. Each row of the sheet is on the line of its own number. */
    public static String text(Path path) {
        var workbook = new Workbook(path);
        try {
            workbook.requireSmall();
            try (var book = new ReadableWorkbook(workbook.file.toFile(), new ReadingOptions(true, false))) {
                return workbook.text(workbook.cells(workbook.choose(book)));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    workbook.file
                            + ": this is an archive, but no xlsx workbook, or a damaged one. Unpack it, or save it again.",
                    e);
        }
    }

    /** Unpacks every part once, since an archive may lie about its sizes. */
    private void requireSmall() throws IOException {
        var memory = new MemoryBudget(file, "Save the table in a workbook of its own");
        int left = MOST_UNPACKED;
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    var sum = new CRC32();
                    String tail = "";
                    for (byte[] piece; (piece = part.readNBytes(1 << 16)).length > 0; ) {
                        left -= piece.length;
                        if (left < 0) {
                            throw new InputException(file + ": unpacked, the workbook is larger than the limit of "
                                    + (MOST_UNPACKED >> 20) + " MB. Save the table in a workbook of its own.");
                        }
                        memory.take(2.0 * piece.length);
                        sum.update(piece);
                        tail = tail.substring(Math.max(0, tail.length() - 32))
                                + new String(piece, StandardCharsets.ISO_8859_1);
                        if (entry.getName().contains("sheet")
                                && BEYOND.matcher(tail).find()) {
                            throw new IOException("a cell lies beyond the last column");
                        }
                    }
                    if (sum.getValue() != entry.getCrc()) {
                        throw new IOException("the checksum of " + entry.getName() + " is wrong");
                    }
                }
            }
        }
    }

    /** The sheet that is named, or else the only one that holds anything. */
    private Sheet choose(ReadableWorkbook book) throws IOException {
        List<Sheet> all = book.getSheets().toList();
        List<Sheet> fitting = new ArrayList<>();
        for (Sheet sheet : all) {
            if (sheetName.isEmpty() ? hasCells(sheet) : sheet.getName().strip().equalsIgnoreCase(sheetName.strip())) {
                fitting.add(sheet);
            }
        }
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (fitting.isEmpty() && sheetName.isEmpty()) {
            throw new InputException(file + ": the workbook is empty. Add the values.");
        }
        List<Sheet> offered = fitting.isEmpty() ? all : fitting;
        throw new InputException(file + ": "
                + (sheetName.isEmpty() ? "several sheets hold values" : "there is no sheet " + Lines.quote(sheetName))
                + ". Name one after the file, and a range if it holds more than the table, as in " + file.getFileName()
                + "#"
                + offered.get(0).getName() + "!B2:K20. The sheets are "
                + offered.stream().map(sheet -> Lines.quote(sheet.getName())).collect(Collectors.joining(", ")) + ".");
    }

    private static boolean hasCells(Sheet sheet) throws IOException {
        try (Stream<Row> all = sheet.openStream()) {
            return sheet.getVisibility() == SheetVisibility.VISIBLE
                    && all.anyMatch(row -> row.getFirstNonEmptyCell().isPresent());
        }
    }

    /** The cells of the range that hold anything, by row and column. */
    private TreeMap<Integer, TreeMap<Integer, String>> cells(Sheet sheet) throws IOException {
        var cells = new TreeMap<Integer, TreeMap<Integer, String>>();
        try (Stream<Row> all = sheet.openStream()) {
            all.takeWhile(row -> row.getRowNum() - 1 <= rows[1])
                    .flatMap(row -> row.stream().filter(Objects::nonNull))
                    .forEach(cell -> {
                        int row = cell.getAddress().getRow();
                        int column = cell.getColumnIndex();
                        boolean inRows = row >= rows[0] && row <= rows[1];
                        boolean inColumns = column >= columns[0] && column <= columns[1];
                        if (inRows && inColumns) {
                            String value = value(cell);
                            if (!value.isEmpty()) {
                                cells.computeIfAbsent(row, none -> new TreeMap<>())
                                        .put(column, value);
                            }
                        } else if (cell.getType() == CellType.STRING
                                && !cell.getText().isBlank()) {
                            if (inColumns && row == rows[0] - 1) {
                                above.add(value(cell));
                            } else if (inRows && column == columns[0] - 1) {
                                beside.add(value(cell));
                            }
                        }
                    });
        }
        if (cells.isEmpty()) {
            throw new InputException(file + ": the sheet " + Lines.quote(sheet.getName())
                    + " has no values there. Check the sheet and the range.");
        }
        return cells;
    }

    private String value(Cell cell) {
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            throw new InputException(file + ": the formula in cell " + cell.getAddress()
                    + " has no stored value. Open the workbook in a spreadsheet program, and save it.");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return isDate(cell)
                    ? Objects.requireNonNull(cell.asDate())
                            .plusNanos(500_000_000)
                            .truncatedTo(ChronoUnit.SECONDS)
                            .toString()
                    : Double.toString(number.doubleValue()).replaceFirst("\\.0$", "");
        }
        return cell.getType() == CellType.ERROR
                ? "#N/A"
                : cell.getText().replaceAll("\\s+", " ").strip();
    }

    /** Formats 14 to 17 and 22 are the built-in dates (ECMA-376, part 1, 18.8.30). One of the user's own has a year or a day. */
    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return id >= 14 && id <= 17
                || id == 22
                || Objects.toString(cell.getDataFormatString(), "")
                        .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "")
                        .matches("(?i).*(yy|d).*");
    }

    private String text(TreeMap<Integer, TreeMap<Integer, String>> cells) {
        int first = cells.values().stream().mapToInt(TreeMap::firstKey).min().orElse(0);
        // A matrix often has the names of its axes outside it, and an empty corner.
        if (above.size() == 1 && beside.size() == 1 && cells.firstKey() == rows[0] && first == columns[0]) {
            cells.firstEntry().getValue().putIfAbsent(first, beside.get(0) + "\\" + above.get(0));
        }
        var text = new StringBuilder();
        int line = 0;
        for (Map.Entry<Integer, TreeMap<Integer, String>> row : cells.entrySet()) {
            text.append("\n".repeat(row.getKey() - line));
            line = row.getKey();
            int place = first;
            for (Map.Entry<Integer, String> cell : row.getValue().entrySet()) {
                String value = cell.getValue();
                text.append(",".repeat(cell.getKey() - place))
                        .append(value.matches("[^,;|\"]*") ? value : '"' + value.replace("\"", "\"\"") + '"');
                place = cell.getKey();
                if (text.length() > TextFile.MAX_BYTES) {
                    throw new InputException(file + ": as text, the table is larger than the limit of "
                            + (TextFile.MAX_BYTES >> 20) + " MB. Name a range.");
                }
            }
        }
        return text.append('\n').toString();
    }
}
