package org.ukihashi.benchmark;

import java.util.Random;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The rate at which one core reads numbers in order and does next to nothing with them. A product of matrix and vector reads a
 * number for each multiply-add, so it cannot be quicker.
 */
final class ReadingPeak {
    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private ReadingPeak() {}

    /** Work that reads about so many numbers of four bytes, and counts them. */
    static Timing.Work work(int count) {
        long[] data = new Random(1).longs(count / 2 - count / 2 % (4 * LANES)).toArray();
        long[] sink = new long[LANES];
        return new Timing.Work(2 * data.length, () -> read(data, sink));
    }

    private static void read(long[] data, long[] sink) {
        LongVector even = LongVector.zero(SPECIES);
        LongVector odd = even;
        for (int i = 0; i < data.length; i += 4 * LANES) {
            even = even.add(LongVector.fromArray(SPECIES, data, i)).add(LongVector.fromArray(SPECIES, data, i + LANES));
            odd = odd.add(LongVector.fromArray(SPECIES, data, i + 2 * LANES))
                    .add(LongVector.fromArray(SPECIES, data, i + 3 * LANES));
        }
        even.add(odd).intoArray(sink, 0);
    }
}
