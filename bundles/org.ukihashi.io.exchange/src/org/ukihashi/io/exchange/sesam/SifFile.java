package org.ukihashi.io.exchange.sesam;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.text.Lines;

/** Streams the records of a SESAM interface file. A record starts with its name, and lines without a name continue it. */
final class SifFile {
    private static final Pattern START = Pattern.compile("([A-Za-z][A-Za-z0-9]{2,7})\\s++[-+]?\\d*+\\.\\d");
    private static final Pattern IDENTITY = Pattern.compile("(?im)^(IDENT|HIERARCH)[ \\t]++\\d\\.\\d");
    private static final Pattern HYDRODYNAMIC = Pattern.compile("(?im)^(WBODCON|WDRESREF|WGLOBDEF|W1MATRIX)[ \\t]");

    /** Far more than the longest record that is read has. */
    private static final int MAX_FIELDS = 1000;

    private SifFile() {}

    static boolean isSif(FileStart start) {
        return IDENTITY.matcher(start.text()).find();
    }

    static boolean isHydrodynamic(FileStart start) {
        return HYDRODYNAMIC.matcher(start.text()).find();
    }

    /** Hands on each record with one of the wanted names. The header of a table, whose first field is negative, is skipped. */
    static void read(Path file, Set<String> wanted, Progress progress, Consumer<SifRecord> consumer) {
        try (Lines lines = Lines.open(file, progress)) {
            double[] fields = new double[MAX_FIELDS];
            String name = "";
            long first = 0;
            int count = 0;
            while (lines.next()) {
                Matcher start = START.matcher(lines.line());
                boolean starts = start.lookingAt();
                if (starts) {
                    if (count > 0 && fields[0] >= 0) {
                        consumer.accept(new SifRecord(file, first, name, Arrays.copyOf(fields, count)));
                    }
                    name = start.group(1).toUpperCase(Locale.ROOT);
                    first = lines.lineNumber();
                    count = 0;
                }
                if (wanted.contains(name)) {
                    List<String> words = lines.words();
                    for (String word : words.subList(starts ? 1 : 0, words.size())) {
                        if (count == MAX_FIELDS) {
                            throw lines.error(
                                    name + " has over " + MAX_FIELDS + " fields. The file is damaged: write it again.");
                        }
                        fields[count++] = lines.number(word);
                    }
                }
            }
            if (!name.equals("IEND")) {
                throw lines.error("the file ends without IEND. It is cut short: copy or write it again.");
            }
        }
    }
}
