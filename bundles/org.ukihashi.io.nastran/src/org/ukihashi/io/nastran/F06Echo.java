package org.ukihashi.io.nastran;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.text.Lines;

/** The bulk data that an F06 may echo. A fault in it costs the geometry, with a warning, but not the modes. */
final class F06Echo {
    private static final Pattern SORTED_ROW = Pattern.compile(" ++\\d++- {8}");

    private final Path file;
    private final GridModel model;
    private final CardAssembler cards;
    private Optional<String> fault = Optional.empty();

    F06Echo(Path file) {
        this.file = file;
        model = new GridModel(file);
        cards = new CardAssembler(model);
    }

    /** Takes a line of the sorted echo if it is a card, which follows its count. */
    boolean acceptSorted(Lines lines) {
        Matcher row = SORTED_ROW.matcher(lines.line());
        boolean isCard = row.lookingAt();
        if (isCard) {
            guarded(() -> cards.accept(lines.line().substring(row.end()), file, lines));
        }
        return isCard;
    }

    /** Takes a line of MYSTRAN's echo, which is the deck itself with messages in between. */
    void acceptVerbatim(Lines lines) {
        if (!lines.line().startsWith(" *")) {
            guarded(() -> cards.accept(lines.line(), file, lines));
        }
    }

    void copyTo(ModeCollector into) {
        guarded(() -> {
            cards.finish();
            model.copyTo(into);
        });
        fault.ifPresent(message -> into.warn("The echoed bulk data is not used. " + message));
    }

    private void guarded(Runnable step) {
        try {
            if (fault.isEmpty()) {
                step.run();
            }
        } catch (InputException e) {
            fault = Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
