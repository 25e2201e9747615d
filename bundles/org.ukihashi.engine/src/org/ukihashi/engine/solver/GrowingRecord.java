package org.ukihashi.engine.solver;

import java.util.stream.IntStream;

/**
 * The samples of a modal vector. It takes its memory page by page while the loads' histories give theirs back, so that a
 * simulation never holds both in full. A page has a few modes side by side, which makes a sample quick to write.
 */
final class GrowingRecord {
    private static final int MODES = 8;
    private static final int SAMPLES = 1024;
    private static final double[] NONE = {};

    private final int modes;
    private final int samples;
    /** [group of modes][page][sample in the page × MODES + mode in the group]. */
    private final double[][][] pages;

    GrowingRecord(int modes, int samples) {
        this.modes = modes;
        this.samples = samples;
        pages = new double[(modes + MODES - 1) / MODES][(samples + SAMPLES - 1) / SAMPLES][];
    }

    /** Keeps a sample. They must come in order. */
    void set(int sample, double[] values) {
        int page = sample / SAMPLES;
        int place = sample % SAMPLES * MODES;
        for (int g = 0; g < pages.length; g++) {
            if (place == 0) {
                pages[g][page] = new double[Math.min(SAMPLES, samples - sample) * MODES];
            }
            System.arraycopy(values, g * MODES, pages[g][page], place, Math.min(MODES, modes - g * MODES));
        }
    }

    /** The whole record as [mode][sample]. This frees the pages as it goes, and so can be asked once. */
    double[][] finish() {
        double[][] rows = new double[modes][];
        IntStream.range(0, pages.length).parallel().forEach(g -> {
            int end = Math.min(modes, (g + 1) * MODES);
            for (int m = g * MODES; m < end; m++) {
                rows[m] = new double[samples];
            }
            for (int p = 0; p < pages[g].length; p++) {
                double[] page = pages[g][p];
                for (int m = g * MODES; m < end; m++) {
                    double[] row = rows[m];
                    for (int i = 0; i < page.length / MODES; i++) {
                        row[p * SAMPLES + i] = page[i * MODES + m % MODES];
                    }
                }
                pages[g][p] = NONE;
            }
        });
        return rows;
    }
}
