package org.ukihashi.model.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parts of a message that show what was written and what could have been meant. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_LISTED = 30;

    private Spelling() {}

    /** The text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The sentences that follow a complaint about a word: the nearest known word if any is near, and the list. */
    public static String advise(String word, List<String> known, String listIntroduction) {
        String lower = word.toLowerCase(Locale.ROOT);
        int best = Math.min(3, 1 + word.length() / 4) + 1;
        String guess = "";
        for (String candidate : known) {
            if (Math.abs(candidate.length() - word.length()) < best && word.length() <= LONGEST_QUOTE) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    guess = "Did you mean " + quote(candidate) + "? ";
                }
            }
        }
        String list = known.stream().limit(MOST_LISTED).map(Spelling::quote).collect(Collectors.joining(", "));
        return guess + listIntroduction + ": " + (known.isEmpty() ? "none" : list)
                + (known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more." : ".");
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
