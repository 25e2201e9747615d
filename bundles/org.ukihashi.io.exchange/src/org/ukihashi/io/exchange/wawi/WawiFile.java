package org.ukihashi.io.exchange.wawi;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.MemoryBudget;
import org.ukihashi.io.text.TextFile;

/** The numbers of one of wawi's JSON files. It is read as a stream of tokens, so it can make no object of its own choice. */
final class WawiFile {
    private static final int MAX_DEPTH = 32;
    private static final Set<String> LISTS = Set.of("m", "k", "omega_n", "xi0", "m_min");
    private static final Set<String> MATRICES = Set.of("full", "node_matrix", "element_matrix");

    private final Path path;
    private final MemoryBudget budget;
    private final Map<String, List<double[]>> values = new HashMap<>();
    private boolean local;

    WawiFile(Path path) {
        this.path = path;
        budget = new MemoryBudget(path, "Export fewer modes or nodes");
        // Only a program writes a file that is too large to decode whole, and it writes UTF-8.
        try (var json = new JsonReader(
                Files.size(path) > TextFile.MAX_BYTES
                        ? Files.newBufferedReader(path)
                        : new StringReader(TextFile.read(path)))) {
            json.setStrictness(Strictness.STRICT);
            json.setNestingLimit(MAX_DEPTH);
            parse(json);
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** Whether the shapes are in the axes of the elements. */
    boolean isLocal() {
        return local;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** The rows of a matrix; none if the file lacks it. */
    List<double[]> rows(String key) {
        return values.getOrDefault(key, List.of());
    }

    /** A list, or a single number as a list of one; empty if the file lacks it. */
    double[] list(String key) {
        return has(key) ? rows(key).get(0) : new double[0];
    }

    InputException error(String message) {
        return new InputException(path + ": " + message);
    }

    private void parse(JsonReader json) {
        try {
            object(json);
            json.peek();
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(json.toString());
            String fault = e instanceof EOFException
                    ? "is cut short"
                    : String.valueOf(e.getMessage()).startsWith("Nesting")
                            ? "is nested deeper than the limit of " + MAX_DEPTH
                            : "is damaged, or lacks a finite number,";
            throw new InputException(
                    path + ": the JSON " + fault + " at " + (place.find() ? place.group() : "its end")
                            + ". Export it again.",
                    e);
        }
    }

    private void object(JsonReader json) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            boolean inShapes = json.getPath().startsWith("$.phi.");
            if (json.peek() == JsonToken.NULL || inShapes != key.equals("full")) {
                json.skipValue();
            } else if (has(key)) {
                throw error("'" + key + "' is given twice. Remove one.");
            } else if (key.equals("phi")) {
                object(json);
            } else if (key.equals("local")) {
                local = json.nextBoolean();
            } else if (LISTS.contains(key)) {
                values.put(key, List.of(numbers(json)));
            } else if (MATRICES.contains(key)) {
                List<double[]> rows = new ArrayList<>();
                json.beginArray();
                while (json.hasNext()) {
                    rows.add(numbers(json));
                }
                json.endArray();
                values.put(key, rows);
            } else {
                json.skipValue();
            }
        }
        json.endObject();
    }

    private double[] numbers(JsonReader json) throws IOException {
        budget.take(32);
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            return new double[] {json.nextDouble()};
        }
        DoubleStream.Builder numbers = DoubleStream.builder();
        json.beginArray();
        while (json.hasNext()) {
            budget.take(2 * Double.BYTES);
            numbers.add(json.nextDouble());
        }
        json.endArray();
        return numbers.build().toArray();
    }
}
