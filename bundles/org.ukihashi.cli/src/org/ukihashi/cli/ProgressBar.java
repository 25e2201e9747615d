package org.ukihashi.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;

/** One bar on stderr for several pieces of work. It is drawn only on a terminal. */
final class ProgressBar {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final double[] fractions;
    private final boolean terminal = Boolean.getBoolean("ukihashi.terminal");
    private int shown = -1;

    ProgressBar(PrintWriter err, int pieces) {
        this.err = err;
        fractions = new double[pieces];
    }

    /** The progress of the piece with the given index. */
    Progress piece(int index) {
        return terminal ? fraction -> update(index, fraction) : Progress.NONE;
    }

    private synchronized void update(int index, double fraction) {
        fractions[index] = fraction;
        int percent = (int) (100 * Arrays.stream(fractions).average().orElse(0));
        if (percent != shown) {
            shown = percent;
            int full = WIDTH * percent / 100;
            err.print(Text.format("\r[%s%s] %3d %%", "#".repeat(full), " ".repeat(WIDTH - full), percent));
            err.flush();
        }
    }

    /** Wipes the bar. */
    synchronized void clear() {
        if (shown >= 0) {
            err.print("\r" + " ".repeat(WIDTH + 8) + "\r");
            err.flush();
            shown = -1;
        }
    }
}
