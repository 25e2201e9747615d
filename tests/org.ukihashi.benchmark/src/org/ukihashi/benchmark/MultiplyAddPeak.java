package org.ukihashi.benchmark;

import java.util.Random;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The rate of one core in fused multiply-adds of doubles, on the widest vectors and with no access to memory. */
final class MultiplyAddPeak {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    /** Independent sums: enough to fill two units of four stages, and few enough for sixteen registers. */
    private static final int SUMS = 12;

    private static final int PASSES = 2000;

    private MultiplyAddPeak() {}

    /** Work that counts its multiply-adds. */
    static Timing.Work work() {
        double[] data = new Random(1).doubles(64, -1, 1).toArray();
        return new Timing.Work(SUMS * PASSES * SPECIES.length(), () -> spin(data));
    }

    private static void spin(double[] data) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, data, 16);
        DoubleVector y = DoubleVector.fromArray(SPECIES, data, 24);
        DoubleVector s0 = DoubleVector.fromArray(SPECIES, data, 0);
        DoubleVector s1 = DoubleVector.fromArray(SPECIES, data, 1);
        DoubleVector s2 = DoubleVector.fromArray(SPECIES, data, 2);
        DoubleVector s3 = DoubleVector.fromArray(SPECIES, data, 3);
        DoubleVector s4 = DoubleVector.fromArray(SPECIES, data, 4);
        DoubleVector s5 = DoubleVector.fromArray(SPECIES, data, 5);
        DoubleVector s6 = DoubleVector.fromArray(SPECIES, data, 6);
        DoubleVector s7 = DoubleVector.fromArray(SPECIES, data, 7);
        DoubleVector s8 = DoubleVector.fromArray(SPECIES, data, 8);
        DoubleVector s9 = DoubleVector.fromArray(SPECIES, data, 9);
        DoubleVector s10 = DoubleVector.fromArray(SPECIES, data, 10);
        DoubleVector s11 = DoubleVector.fromArray(SPECIES, data, 11);
        for (int pass = 0; pass < PASSES; pass++) {
            s0 = x.fma(y, s0);
            s1 = x.fma(y, s1);
            s2 = x.fma(y, s2);
            s3 = x.fma(y, s3);
            s4 = x.fma(y, s4);
            s5 = x.fma(y, s5);
            s6 = x.fma(y, s6);
            s7 = x.fma(y, s7);
            s8 = x.fma(y, s8);
            s9 = x.fma(y, s9);
            s10 = x.fma(y, s10);
            s11 = x.fma(y, s11);
        }
        s0.add(s1)
                .add(s2)
                .add(s3)
                .add(s4)
                .add(s5)
                .add(s6)
                .add(s7)
                .add(s8)
                .add(s9)
                .add(s10)
                .add(s11)
                .intoArray(data, 48);
    }
}
