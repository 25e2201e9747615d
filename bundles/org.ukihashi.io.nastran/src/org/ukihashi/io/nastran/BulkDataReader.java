package org.ukihashi.io.nastran;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.support.Companions;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.TextFile;

/** Reads nodes, coordinate systems and elements from an input deck or a fragment of one, following INCLUDE. */
public final class BulkDataReader implements ModeReader {
    private static final int MAX_INCLUDE_DEPTH = 50;
    private static final int MAX_INCLUDES = 10_000;
    private static final Pattern BEGIN_BULK = Pattern.compile("(?im)^[ \\t]*+BEGIN[ \\t]+BULK");
    private static final Pattern CEND = Pattern.compile("(?im)^[ \\t]*+CEND\\s");
    private static final Pattern DECK = Pattern.compile(
            "(?im)^(?:[ \\t]*+CEND\\s|INCLUDE[ \\t]*['\"]|(?:GRID|CORD[12][RCS]|CBAR|CBEAM|CROD|CONROD|CBUSH|CQUAD4|CTRIA3|CHEXA|CTETRA|CONM2|MAT1)\\*?[ \\t,]+\\d)");

    private final Deque<Path> open = new ArrayDeque<>();
    private int includes;
    private Optional<CaseControl> control = Optional.empty();
    private boolean beforeBulk;
    private boolean begun;
    private boolean ended;

    @Override
    public boolean accepts(FileStart start) {
        return (BEGIN_BULK.matcher(start.text()).find()
                        || DECK.matcher(start.text()).find())
                && !new F06Reader().accepts(start);
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        var model = new GridModel(file);
        var cards = new CardAssembler(model);
        boolean wholeDeck = isWholeDeck(file);
        stream(file, cards, into::addSource, progress);
        model.copyTo(into);
        if (wholeDeck && !ended) {
            into.warn(file + " has no ENDDATA. If it is cut short, its last nodes and elements are missing.");
        }
        into.ifNoShapes(
                "this is an input deck, which holds geometry but no results. Run it (SOL 103) and name the F06, OP2 or punch file.");
    }

    private static boolean isWholeDeck(Path file) {
        return BEGIN_BULK.matcher(FileStart.of(file).text()).find();
    }

    /** Passes one structure's bulk data through the assembler, and gives the case control above it. */
    public CaseControl streamWithControl(Path file, CardAssembler cards, Consumer<Path> sources) {
        var commands = new CaseControl();
        control = Optional.of(commands);
        stream(file, cards, sources, Progress.NONE);
        return commands;
    }

    /** Whether the deck that was streamed has BEGIN BULK but no ENDDATA, as one that is cut short does. */
    public boolean lacksEnd() {
        return begun && !ended;
    }

    /** Passes the bulk data of a deck, and of the files that it includes, through the assembler. */
    private void stream(Path file, CardAssembler cards, Consumer<Path> sources, Progress progress) {
        beforeBulk = isWholeDeck(file)
                || control.isPresent()
                        && CEND.matcher(FileStart.of(file).text()).find();
        follow(file, cards, sources, progress);
        cards.finish();
    }

    private void follow(Path file, CardAssembler cards, Consumer<Path> sources, Progress progress) {
        open.push(file);
        try (Lines lines = Lines.open(file, progress)) {
            while (!ended && lines.next()) {
                String start = lines.line().stripLeading();
                if (start.regionMatches(true, 0, "INCLUDE", 0, 7)) {
                    included(file, lines).ifPresent(path -> {
                        sources.accept(path);
                        follow(path, cards, sources, fraction -> progress.reached(0));
                    });
                } else if (start.regionMatches(true, 0, "BEGIN", 0, 5)) {
                    if (control.isPresent() && start.matches("(?i)[^$]*(SUPER|MODULE)\\s*=?\\s*0*[1-9].*")) {
                        throw lines.error("the frame solver cannot honour '" + start.strip()
                                + "', which starts a part with numbers of its own."
                                + " Join the parts, or solve the modes in NASTRAN and import those.");
                    }
                    beforeBulk = false;
                    begun = true;
                } else if (start.regionMatches(true, 0, "ENDDATA", 0, 7)) {
                    ended = true;
                } else if (!beforeBulk) {
                    cards.accept(lines.line(), file, lines);
                } else {
                    control.ifPresent(commands -> commands.accept(file, lines));
                }
            }
        }
        open.pop();
    }

    /** The file that an INCLUDE names. Those above BEGIN BULK hold no geometry, and are read only for their case control. */
    private Optional<Path> included(Path file, Lines lines) {
        String name = includedName(lines);
        // Above CEND, an INCLUDE names one of the solver's own files.
        if (beforeBulk && control.filter(CaseControl::isPresent).isEmpty()) {
            return Optional.empty();
        }
        Path path = Companions.beside(open.getLast(), name)
                .or(() -> Companions.beside(file, name))
                .orElseThrow(() -> lines.error(
                        "the included file '" + name + "' is not there. Put it beside the deck, or correct the path."));
        try {
            for (Path outer : open) {
                if (Files.isSameFile(outer, path)) {
                    throw lines.error(
                            "INCLUDE '" + name + "' makes a cycle: that file is already being read. Remove the line.");
                }
            }
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
        if (open.size() > MAX_INCLUDE_DEPTH || ++includes > MAX_INCLUDES) {
            throw lines.error("INCLUDE '" + name + "' passes the limit of " + MAX_INCLUDE_DEPTH + " levels or "
                    + MAX_INCLUDES + " files. Join some of them.");
        }
        return Optional.of(path);
    }

    /** The name after INCLUDE, which may run over several lines if it is in quotes. */
    private static String includedName(Lines lines) {
        String name = lines.line().strip().substring("INCLUDE".length()).strip();
        if (!name.startsWith("'") && !name.startsWith("\"")) {
            return name.replaceFirst("\\$.*", "").strip();
        }
        while (name.indexOf(name.charAt(0), 1) < 0) {
            if (name.length() > 4096) {
                throw lines.error("the name after an INCLUDE has no closing quote. Add it.");
            }
            name += lines.require("the closing quote of an INCLUDE").strip();
        }
        return name.substring(1, name.indexOf(name.charAt(0), 1));
    }
}
