package org.ukihashi.cli;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ukihashi.analysis.panels.PanelRun;
import org.ukihashi.engine.InputException;

/** Options whose value is a list or a range of numbers. */
final class NumberOptions {
    private NumberOptions() {}

    /** The option's numbers, filled up with zeros to the most that it may have. */
    static double[] numbers(String option, String text, int least, int most) {
        try {
            double[] values = Stream.of(text.split("[,:]", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (values.length >= least
                    && values.length <= most
                    && Arrays.stream(values).allMatch(Double::isFinite)) {
                return Arrays.copyOf(values, most);
            }
        } catch (NumberFormatException e) {
            throw new InputException(option + " is '" + text + "', which is not made of numbers. See --help.");
        }
        throw new InputException(option + " is '" + text + "', and needs " + least + (least < most ? " to " + most : "")
                + " finite numbers. See --help.");
    }

    static double[] range(String option, String text, double factor) {
        double[] given = numbers(option, text, text.contains(":") ? 3 : 1, 3);
        return PanelRun.steps(option, given[0], text.contains(":") ? given[1] : given[0], given[2], factor);
    }
}
