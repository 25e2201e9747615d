package org.ukihashi.io.metocean;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The moments of a record. */
public final class Times {
    private static final Pattern MOMENT =
            Pattern.compile("(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[T -](\\d\\d?)(?::(\\d\\d))?.*)?");

    private Times() {}

    /** A time that starts with the year as 2019-08-01T00:10, and any other as it stands. */
    public static String plain(String text) {
        Matcher parts = MOMENT.matcher(text);
        return parts.matches()
                ? of(IntStream.rangeClosed(1, 5)
                                .map(i -> Integer.parseInt(Objects.toString(parts.group(i), "0")))
                                .toArray())
                        .orElse(text)
                : text;
    }

    /** The moment of a year, month, day, hour and minute; nothing if the calendar has none. */
    public static Optional<String> of(int[] parts) {
        try {
            return Optional.of(LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4])
                    .toString());
        } catch (DateTimeException none) {
            return Optional.empty();
        }
    }
}
