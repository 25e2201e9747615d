package org.ukihashi.io.support;

/** Titles in the listings of Fortran programs, which are often s p a c e d out. */
public final class Headings {
    private Headings() {}

    /** The line in capitals with all blanks removed. */
    public static String compact(String line) {
        var compact = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) > ' ') {
                compact.append(Character.toUpperCase(line.charAt(i)));
            }
        }
        return compact.toString();
    }

    /** Whether the line has five or more lone letters in a row, each after a single blank. */
    public static boolean isSpacedOut(String line) {
        int run = 0;
        int previous = -1;
        for (int i = 1; i < line.length() && run < 5; i++) {
            if (Character.isLetter(line.charAt(i))
                    && line.charAt(i - 1) == ' '
                    && (i + 1 == line.length() || line.charAt(i + 1) == ' ')) {
                run = i == previous + 2 ? run + 1 : 1;
                previous = i;
            }
        }
        return run >= 5;
    }
}
