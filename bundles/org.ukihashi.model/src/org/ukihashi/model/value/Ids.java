package org.ukihashi.model.value;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Node or mode numbers in a given order, written as numbers and ranges: {@code 1-6 101 136}. */
public record Ids(List<Integer> values) {
    private static final int MOST = 1_000_000;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    public Ids {
        values = List.copyOf(values);
    }

    /** Reads the text form, or throws an {@link IllegalArgumentException} that names the bad part. */
    public static Ids parse(String text) {
        List<Integer> values = new ArrayList<>();
        for (String word : text.strip().replaceAll("\\s*-\\s*", "-").split("[\\s,;]+")) {
            Matcher range = RANGE.matcher(word);
            if (range.matches()) {
                int first = Integer.parseInt(range.group(1));
                int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
                int count = Math.abs(last - first) + 1;
                if (values.size() + count > MOST) {
                    throw new IllegalArgumentException("'" + word + "' makes the list longer than " + MOST);
                }
                for (int i = 0; i < count; i++) {
                    values.add(last >= first ? first + i : first - i);
                }
            } else if (!word.isEmpty()) {
                throw new IllegalArgumentException("'" + word + "' is not a whole number or a range like 101-171");
            }
        }
        return new Ids(values);
    }

    @Override
    public String toString() {
        List<String> words = new ArrayList<>();
        int first = 0;
        while (first < values.size()) {
            int last = first;
            while (last + 1 < values.size() && values.get(last + 1) == values.get(last) + 1) {
                last++;
            }
            words.add(values.get(first) + (last > first ? "-" + values.get(last) : ""));
            first = last + 1;
        }
        return String.join(" ", words);
    }
}
