package org.ukihashi.io.exchange.moordyn;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.io.text.Numbers;

/** The sections of a MoorDyn input file as rows of words. A section opens with a line of dashes around its title. */
final class MoorDynFile {
    /** A section, with the titles that the versions of MoorDyn give it. */
    enum Section {
        LINE_TYPES("LINE (TYPES|DICTIONARY)"),
        ROD_TYPES("ROD (TYPES|DICTIONARY)"),
        BODIES("BODIES|BODY (LIST|PROPERTIES)"),
        RODS("RODS|ROD (LIST|PROPERTIES)"),
        POINTS("POINTS|(POINT|CONNECTION|NODE) (LIST|PROPERTIES)"),
        LINES("LINES|LINE (LIST|PROPERTIES)"),
        OPTIONS("(SOLVER )?OPTIONS"),
        FAILURE("FAILURES?"),
        CONTROL("CONTROL"),
        EXTERNAL_LOADS("EXTERNAL LOADS");

        private final Pattern title;

        Section(String titles) {
            title = Pattern.compile("[-\\s]*+(" + titles.replace(" ", "\\s++") + ")\\b", Pattern.CASE_INSENSITIVE);
        }

        static Optional<Section> openedBy(String line) {
            return Stream.of(values())
                    .filter(section ->
                            isRule(line) && section.title.matcher(line).lookingAt())
                    .findFirst();
        }

        String words() {
            return name().replace('_', ' ');
        }
    }

    /** A line of a section, whose columns count from 0. */
    record Row(Path file, long line, List<String> words) {
        String word(int column) {
            if (column >= words.size()) {
                throw error("the row has " + words.size() + " values where at least " + (column + 1)
                        + " are needed. Complete it.");
            }
            return words.get(column);
        }

        double number(int column) {
            return number(word(column));
        }

        double number(String word) {
            double value = Numbers.parse(word);
            if (!(Math.abs(value) < 1e30)) {
                throw error("'" + word.substring(0, Math.min(40, word.length()))
                        + "' stands where a number is needed. Use a decimal point, and blanks between the values.");
            }
            return value;
        }

        double positive(int column, String what) {
            if (number(column) <= 0) {
                throw error(what + " is " + word(column) + ". It must be positive.");
            }
            return number(column);
        }

        double notNegative(int column, String what) {
            if (number(column) < 0) {
                throw error(what + " is " + word(column) + ". It must not be negative.");
            }
            return number(column);
        }

        int integer(int column) {
            double value = number(column);
            if (value != (int) value) {
                throw error(word(column) + " stands where a whole number is needed. Check the order of the columns.");
            }
            return (int) value;
        }

        InputException error(String message) {
            return new InputException(file + ", line " + line + ": " + message);
        }
    }

    /** OpenFAST's version 1 starts a table with its number of rows. */
    private static final Pattern COUNT = Pattern.compile("(?i)N(Types|Connects|Points|Lines)");

    private static final Pattern COMMENT = Pattern.compile("(^|\\s)[#!]");

    private final Path file;
    private final Map<Section, List<Row>> rows = new EnumMap<>(Section.class);
    private final Map<Section, List<String>> headings = new EnumMap<>(Section.class);
    private final Map<Section, Row> counts = new EnumMap<>(Section.class);

    MoorDynFile(Path file, Consumer<String> warnings) {
        this.file = file;
        var budget = new MemoryBudget(file, "Check that this is the right file");
        try (Lines lines = Lines.open(file)) {
            Optional<Section> open = Optional.empty();
            while (lines.next()) {
                if (isRule(lines.line())) {
                    // A rule without a title, directly under a title or a heading, closes nothing.
                    boolean underline = lines.line().matches("[-\\s]++")
                            && open.filter(section -> rows(section).isEmpty()).isPresent();
                    open = underline ? open : Section.openedBy(lines.line());
                    if (!underline && open.isPresent()) {
                        start(open.get(), lines);
                    }
                } else if (open.isPresent()) {
                    budget.take(200 + 40.0 * lines.line().length());
                    add(open.get(), lines);
                }
            }
            if (open.isPresent() && open.get() != Section.OPTIONS) {
                throw lines.error("the file ends within " + open.get().words()
                        + ". It is cut short, or lacks its closing line of dashes.");
            }
            if (open.isPresent() || !rows.containsKey(Section.OPTIONS)) {
                warnings.accept(
                        file + " lacks its OPTIONS, or the line of dashes that closes them. It may be cut short.");
            }
        }
        counts.forEach((section, count) -> {
            if (count.integer(0) != rows(section).size()) {
                throw count.error(count.word(1) + " is " + count.word(0) + ", and the table has "
                        + rows(section).size() + " rows. Correct one.");
            }
        });
    }

    /** The rows of values; none if the section is absent. */
    List<Row> rows(Section section) {
        return rows.getOrDefault(section, List.of());
    }

    /** The names of the columns in lower case, of a table that must be there. */
    List<String> columns(Section section) {
        List<String> names = headings.get(section);
        if (names == null || rows(section).isEmpty()) {
            throw new InputException(file + ": there is no table of " + section.words()
                    + " with a line of column names and a row of values. Name a whole MoorDyn input file.");
        }
        return names;
    }

    private static boolean isRule(String line) {
        return line.stripLeading().startsWith("---");
    }

    private void start(Section section, Lines lines) {
        if (rows.containsKey(section)) {
            throw lines.error("the section " + section.words() + " comes twice. Join the two.");
        }
        rows.put(section, new ArrayList<>());
    }

    private void add(Section section, Lines lines) {
        Matcher comment = COMMENT.matcher(lines.line());
        List<String> words = Numbers.words(comment.find() ? lines.line().substring(0, comment.start()) : lines.line());
        var row = new Row(file, lines.lineNumber(), words);
        if (words.isEmpty()) {
            return;
        }
        if (section == Section.OPTIONS) {
            rows(section).add(row);
        } else if (words.size() > 1 && COUNT.matcher(words.get(1)).matches()) {
            counts.put(section, row);
        } else if (rows(section).isEmpty() && words.stream().noneMatch(Numbers::isNumber)) {
            headings.putIfAbsent(
                    section,
                    words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList());
        } else {
            rows(section).add(row);
        }
    }
}
