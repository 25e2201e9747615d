package org.ukihashi.io.exchange;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.ukihashi.io.support.Companions;

/** Tables that belong together: in one folder, with names that differ only in the word for their content. */
record TableSet(Path opened, String openedWord) {
    /** The table whose name has the given word in place of the opened one's. */
    Optional<Path> find(String word) {
        if (word.equals(openedWord)) {
            return Optional.of(opened);
        }
        String name = String.valueOf(opened.getFileName());
        int at = name.toLowerCase(Locale.ROOT).lastIndexOf(openedWord);
        return Companions.beside(
                opened,
                at < 0 ? word + ".csv" : name.substring(0, at) + word + name.substring(at + openedWord.length()));
    }
}
