package org.ukihashi.engine.numerics;

import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;

/** Evenly spaced values that a user gives by their ends and their step. */
public final class Steps {

    private Steps() {}

    /**
     * The values from the first up to the last, each times a factor.
     *
     * @param what their name, for the {@link InputException} if they do not rise or are too many
     */
    public static double[] of(String what, double first, double last, double step, double factor, int most) {
        double count = last == first ? 1 : Math.floor((last - first) / step + 1e-6) + 1;
        if (!(last >= first && count >= 1 && count <= most)) {
            throw new InputException("the " + what + " from " + Text.number(first) + " to " + Text.number(last)
                    + " in steps of " + Text.number(step) + " must rise and be at most " + most + ".");
        }
        return IntStream.range(0, (int) count)
                .mapToDouble(i -> factor * (first + i * step))
                .toArray();
    }
}
