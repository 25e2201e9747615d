package org.ukihashi.io.hydro.orcaflex;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.Numbers;

/** A text, list or mapping of an OrcaFlex data file. It knows its key and its line, so that errors can name them. */
final class YamlNode {
    final List<YamlNode> items = new ArrayList<>(0);
    private final Path file;
    private final int line;
    private final String key;
    private final String text;
    private final boolean mapping;

    /** @param key its own key, or for an item of a list that of the list */
    YamlNode(Path file, int line, String key, String text, boolean mapping) {
        this.file = file;
        this.line = line;
        this.key = key;
        this.text = text;
        this.mapping = mapping;
    }

    String text() {
        return text;
    }

    /** Whether it holds nothing, or OrcaFlex's mark for a default value. */
    boolean isDefault() {
        return items.isEmpty() && (text.isEmpty() || text.equals("~") || text.equals("null"));
    }

    /** The entry of a mapping, unless it is absent or left at its default. */
    Optional<YamlNode> find(String name) {
        return only(entry -> entry.key.equalsIgnoreCase(name));
    }

    /** The entry whose key starts so. The key of a table is the names of its columns, joined by commas. */
    Optional<YamlNode> findStarting(String start) {
        return only(entry -> entry.key.regionMatches(true, 0, start, 0, start.length()));
    }

    YamlNode get(String name) {
        return find(name).orElseThrow(() -> lacks(name));
    }

    YamlNode getStarting(String start) {
        return findStarting(start).orElseThrow(() -> lacks(start));
    }

    /** The text of an entry; empty if it is absent. */
    String text(String name) {
        return find(name).map(YamlNode::text).orElse("");
    }

    /** The items of an entry that is a list; none if it is absent. */
    List<YamlNode> list(String name) {
        return find(name).map(YamlNode::list).orElse(List.of());
    }

    /** What its text stands for among the choices, whose keys are in lower case. */
    <T> T choice(Map<String, T> choices) {
        return Optional.ofNullable(choices.get(text.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> error("is '" + shortened(text) + "', which is not read. Use one of: "
                        + String.join("; ", new TreeSet<>(choices.keySet())) + "."));
    }

    double number() {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw error("has '" + shortened(text) + "' where a finite number is needed. Correct it.");
        }
        return value;
    }

    double numberOrInfinity() {
        return text.equalsIgnoreCase("Infinity") || text.equalsIgnoreCase(".inf") ? Double.POSITIVE_INFINITY : number();
    }

    /** An entry of three numbers, times a factor. Where it or one of them is left at its default, the given ones stand in. */
    double[] triple(String name, double factor, double[] defaults) {
        double[] values = defaults.clone();
        find(name).ifPresent(entry -> {
            List<YamlNode> cells = entry.sized(3);
            Arrays.setAll(
                    values,
                    k -> cells.get(k).isDefault()
                            ? defaults[k]
                            : factor * cells.get(k).number());
        });
        return values;
    }

    /** The rows of a table, each as a mapping from the names of the columns to its cells. */
    List<YamlNode> rows() {
        String[] columns = key.split("\\s*+,\\s*+");
        return list().stream()
                .map(row -> {
                    var named = new YamlNode(file, row.line, key, "", true);
                    List<YamlNode> cells = row.sized(columns.length);
                    for (int k = 0; k < columns.length; k++) {
                        named.items.add(new YamlNode(file, cells.get(k).line, columns[k], cells.get(k).text, false));
                    }
                    return named;
                })
                .toList();
    }

    /** A square table. */
    double[][] matrix(int size) {
        return sized(size).stream()
                .map(row ->
                        row.sized(size).stream().mapToDouble(YamlNode::number).toArray())
                .toArray(double[][]::new);
    }

    /** An error whose message goes on from the key, for the caller to throw. */
    InputException error(String message) {
        return new InputException(file + ", line " + line + ": " + shortened(key) + " " + message);
    }

    private InputException lacks(String name) {
        return error("lacks " + name + ". Save the whole model from OrcaFlex as a text data file.");
    }

    private List<YamlNode> list() {
        if (mapping || !text.isEmpty()) {
            throw error("is not a list. Save the whole model from OrcaFlex as a text data file.");
        }
        return items;
    }

    private List<YamlNode> sized(int size) {
        if (list().size() != size) {
            throw error("has " + items.size() + " entries where " + size + " are needed. Correct it.");
        }
        return items;
    }

    private Optional<YamlNode> only(Predicate<YamlNode> wanted) {
        List<YamlNode> found = mapping ? items.stream().filter(wanted).toList() : List.of();
        if (found.size() > 1) {
            throw found.get(1).error("is given twice. Remove one.");
        }
        return found.stream().filter(entry -> !entry.isDefault()).findFirst();
    }

    private static String shortened(String words) {
        return words.length() > 40 ? words.substring(0, 40) + "..." : words;
    }
}
