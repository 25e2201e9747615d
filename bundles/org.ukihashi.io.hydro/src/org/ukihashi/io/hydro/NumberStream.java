package org.ukihashi.io.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.text.Lines;
import org.ukihashi.io.text.Numbers;

/** Numbers that may be broken over lines in any way, as Fortran's list-directed input takes them. */
final class NumberStream {
    private final Lines lines;
    private List<String> words = List.of();
    private int used;

    /** Starts with the line after the current one. */
    NumberStream(Lines lines) {
        this.lines = lines;
    }

    /** The numbers with which a line starts, before any comment. Commas count as blanks. */
    static double[] leading(String line) {
        return Numbers.words(line.replace(',', ' ').replace("!", " !")).stream()
                .mapToDouble(Numbers::parse)
                .takeWhile(Double::isFinite)
                .toArray();
    }

    /** The leading numbers of the next line that is not blank; there must be at least {@code count}. */
    static double[] nextLine(Lines lines, int count, String what) {
        lines.require(what);
        return thisLine(lines, count, what);
    }

    /** The leading numbers of the current line; there must be at least {@code count}. */
    static double[] thisLine(Lines lines, int count, String what) {
        double[] values = leading(lines.line());
        if (values.length < count) {
            throw lines.error("the line must give " + what + " (" + count + " numbers), but starts with "
                    + values.length + " numbers. Correct it.");
        }
        return values;
    }

    /** The next word, without taking it; empty at the end of the file. */
    Optional<String> peek() {
        while (used == words.size()) {
            if (!lines.next()) {
                return Optional.empty();
            }
            words = lines.words();
            used = 0;
        }
        return Optional.of(words.get(used));
    }

    /** Whether a number comes next. */
    boolean hasNumber() {
        return peek().filter(Numbers::isNumber).isPresent();
    }

    void skipLine() {
        used = words.size();
    }

    double next(String what) {
        String word = peek().orElseThrow(() ->
                lines.error("the file ends in the middle of " + what + ". It is cut short: copy or write it again."));
        used++;
        return lines.number(word);
    }

    double[] next(int count, String what) {
        double[] values = new double[count];
        Arrays.setAll(values, k -> next(what));
        return values;
    }

    /** Takes a body's 6 × 6 stiffness, row by row. */
    void stiffness(int body, CoefficientCollector into) {
        for (int k = 0; k < Dof.COUNT * Dof.COUNT; k++) {
            into.putStiffness(
                    Dof.COUNT * body + k / Dof.COUNT, Dof.COUNT * body + k % Dof.COUNT, next("the stiffness"));
        }
    }

    InputException error(String message) {
        return lines.error(message);
    }

    /** A whole number from 1 to the given highest. */
    int index(int highest, String what) {
        return within(lines, next(what), 1, highest, what);
    }

    /** A count or an index, checked before anything is made of it. */
    static int within(Lines lines, double value, int lowest, int highest, String what) {
        if (value < lowest || value > highest) {
            throw lines.error(what + " is " + Text.number(value, 10) + ". It must lie between " + lowest + " and "
                    + highest + ": correct the file.");
        }
        return lines.integer(value);
    }
}
