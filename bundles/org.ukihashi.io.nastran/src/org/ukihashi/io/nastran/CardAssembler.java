package org.ukihashi.io.nastran;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** Cuts lines of bulk data into small, large or free fields, and joins continuations into cards. */
public final class CardAssembler {
    private static final int FIELD = 8;
    private static final int MARK_COLUMN = 72;

    private final Predicate<String> wanted;
    private final Consumer<Card> sink;

    /** Cards whose named continuation has not come yet; it may stand anywhere later. */
    private final Map<String, Card> waiting = new LinkedHashMap<>();

    private Optional<Card> current = Optional.empty();
    private String currentMark = "";

    /** Collects the cards that give geometry. */
    CardAssembler(GridModel model) {
        this(Card::isGeometry, card -> card.addTo(model));
    }

    /** Hands each whole card of a wanted name to the sink. */
    public CardAssembler(Predicate<String> wanted, Consumer<Card> sink) {
        this.wanted = wanted;
        this.sink = sink;
    }

    /** Takes one line, which came from the current line of the given file. */
    void accept(String raw, Path file, Lines lines) {
        int comment = raw.indexOf('$');
        String line = comment < 0 ? raw : raw.substring(0, comment);
        if (line.isBlank()) {
            return;
        }
        int comma = line.indexOf(',');
        List<String> fields = comma >= 0 && comma < MARK_COLUMN ? freeFields(line) : fixedFields(line);
        String first = fields.get(0).toUpperCase(Locale.ROOT);
        if (first.isEmpty() || first.startsWith("+") || first.startsWith("*")) {
            String mark = mark(first);
            if (!mark.equals(currentMark) && waiting.containsKey(mark)) {
                finishCard();
                current = Optional.ofNullable(waiting.remove(mark));
            }
        } else if (first.startsWith("=")) {
            if (current.isPresent()) {
                throw lines.error(
                        "cards are replicated with '='. Write them out, or use the OP2 or the F06's sorted echo.");
            }
        } else {
            finishCard();
            String name = first.replace("*", "").strip();
            if (wanted.test(name)) {
                current = Optional.of(new Card(name, file + ", line " + lines.lineNumber()));
            } else if (name.matches("GRID\\s.*")) {
                throw lines.error("the GRID card is neither in fields of 8 columns nor separated by commas. Align it.");
            }
        }
        current.ifPresent(card -> card.append(fields.subList(1, fields.size() - 1)));
        currentMark = mark(fields.get(fields.size() - 1).toUpperCase(Locale.ROOT));
    }

    /** Ends the input. */
    void finish() {
        finishCard();
        waiting.values().forEach(sink);
        waiting.clear();
    }

    private void finishCard() {
        current.ifPresent(card -> {
            if (currentMark.isEmpty() || waiting.putIfAbsent(currentMark, card) != null) {
                sink.accept(card);
            }
        });
        current = Optional.empty();
    }

    private static String mark(String field) {
        return field.startsWith("+") || field.startsWith("*")
                ? field.substring(1).strip()
                : "";
    }

    /** The name, the data fields padded to a whole line, and the continuation mark. */
    private static List<String> freeFields(String line) {
        List<String> fields =
                Arrays.stream(line.split(",", -1)).map(String::strip).collect(Collectors.toCollection(ArrayList::new));
        int perLine = fields.get(0).contains("*") ? 4 : 8;
        int last = fields.size() - 1;
        boolean marked = last == perLine + 1 && !(fields.get(last).contains(".") && Numbers.isNumber(fields.get(last)))
                || last > 0 && fields.get(last).matches("[+*]([A-Za-z].*)?");
        String mark = marked ? fields.remove(last) : "";
        while (fields.size() == 1 || (fields.size() - 1) % perLine != 0) {
            fields.add("");
        }
        fields.add(mark);
        return fields;
    }

    private static List<String> fixedFields(String text) {
        var line = new StringBuilder();
        for (int i = 0; i < text.length() && line.length() < MARK_COLUMN + FIELD; i++) {
            if (text.charAt(i) == '\t') {
                line.append(" ".repeat(FIELD - line.length() % FIELD));
            } else {
                line.append(text.charAt(i));
            }
        }
        line.append(" ".repeat(MARK_COLUMN + FIELD - line.length()));
        List<String> fields = new ArrayList<>(List.of(line.substring(0, FIELD).strip()));
        int width = fields.get(0).contains("*") ? 2 * FIELD : FIELD;
        for (int start = FIELD; start < MARK_COLUMN; start += width) {
            fields.add(line.substring(start, start + width).strip());
        }
        fields.add(line.substring(MARK_COLUMN).strip());
        return fields;
    }
}
