package org.ukihashi.io.hydro.orcaflex;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.MemoryBudget;

/**
 * Builds the parts of an OrcaFlex data file that hold coefficients, from the YAML parser's events. No tag is acted on, no alias
 * is expanded and no other file is opened.
 */
final class YamlFile {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_CHARACTERS = 256 << 20;
    private static final int NODE_BYTES = 160;
    private static final Set<String> SECTIONS =
            Set.of("general", "environment", "vesseltypes", "vessels", "multibodygroups");
    private static final Set<String> BULKY =
            Set.of("displacementraos", "seastateraos", "sumfrequencyqtfs", "wavetrains");

    private final Path file;
    private final MemoryBudget budget;
    private final Iterator<Event> events;

    private YamlFile(Path file, String text, MemoryBudget budget) {
        this.file = file;
        this.budget = budget;
        events = new Parse(LoadSettings.builder()
                        .setCodePointLimit(MAX_CHARACTERS)
                        .setBufferSize(1 << 14)
                        .build())
                .parseString(text)
                .iterator();
    }

    /** The mapping at the top of the file. */
    static YamlNode read(Path file, Consumer<String> warnings) {
        var budget = new MemoryBudget(file, "Remove the sea state RAOs and the sum-frequency QTFs");
        String text = text(file, budget);
        try {
            var yaml = new YamlFile(file, text, budget);
            // The stream starts, and then its document.
            yaml.events.next();
            yaml.events.next();
            YamlNode root = yaml.node(yaml.events.next(), "the file", 0, true);
            boolean closed = yaml.events.next() instanceof DocumentEndEvent end && end.isExplicit();
            if (!(yaml.events.next() instanceof StreamEndEvent)) {
                throw new InputException(file + ": the file holds several YAML documents. Keep one.");
            }
            if (!closed && text.contains("# Program: OrcaFlex") && !text.contains("\nGroups:")) {
                warnings.accept(
                        file
                                + " lacks the section Groups and the line '...', with which OrcaFlex ends a file. It may be cut short.");
            }
            return root;
        } catch (MarkedYamlEngineException e) {
            throw new InputException(
                    file
                            + e.getProblemMark()
                                    .map(mark -> ", line " + (mark.getLine() + 1))
                                    .orElse("") + ": the YAML is damaged or cut short (" + e.getProblem()
                            + "). Correct it, or save it again.",
                    e);
        } catch (YamlEngineException | NoSuchElementException | IllegalArgumentException e) {
            throw new InputException(
                    file + ": the YAML is damaged or cut short (" + e.getMessage() + "). Save it again.", e);
        }
    }

    private static String text(Path file, MemoryBudget budget) {
        var text = new StringBuilder();
        try (Lines lines = Lines.open(file)) {
            while (lines.next()) {
                budget.take(6.0 * (lines.line().length() + 1));
                // The parser fails where its buffer ends within a surrogate pair. Only names and comments have such
                // characters.
                lines.line().chars().forEach(c -> text.append(Character.isSurrogate((char) c) ? '\ufffd' : (char) c));
                text.append('\n');
                if (text.length() > MAX_CHARACTERS) {
                    throw lines.error("the file is larger than the limit of " + (MAX_CHARACTERS >> 20) + " MB for YAML."
                            + " Remove the sea state RAOs and the sum-frequency QTFs.");
                }
            }
        }
        return text.toString();
    }

    /** The node that starts with an event. One that is not kept is parsed, and stays empty. */
    private YamlNode node(Event start, String key, int depth, boolean kept) {
        int line = start.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
        boolean mapping = start instanceof MappingStartEvent;
        var node = new YamlNode(file, line, key, start instanceof ScalarEvent scalar ? scalar.getValue() : "", mapping);
        if (depth > MAX_DEPTH) {
            throw node.error(
                    "is nested deeper than the limit of " + MAX_DEPTH + ". Check that this is the right file.");
        }
        if (kept && start instanceof AliasEvent) {
            throw node.error("is a YAML alias, which is not expanded. Open the file in OrcaFlex and save it again.");
        }
        budget.take(kept ? NODE_BYTES : 0);
        if (start instanceof CollectionStartEvent) {
            for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
                String name = mapping ? node(next, key, depth + 1, false).text() : key;
                String lower = mapping ? name.toLowerCase(Locale.ROOT) : "";
                boolean wanted = kept && (depth == 0 ? SECTIONS.contains(lower) : !BULKY.contains(lower));
                YamlNode child = node(mapping ? events.next() : next, name, depth + 1, wanted);
                if (kept && (lower.equals("basefile") || lower.equals("includefile"))) {
                    throw child.error(
                            "names another file, which is not opened. Save the whole model from OrcaFlex as one file.");
                }
                if (wanted) {
                    node.items.add(child);
                }
            }
        }
        return node;
    }
}
