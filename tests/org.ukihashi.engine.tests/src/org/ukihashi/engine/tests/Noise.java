package org.ukihashi.engine.tests;

import java.util.Random;
import java.util.stream.Stream;

/** Repeatable random numbers between −1 and 1. */
final class Noise {
    private final Random random;

    Noise(long seed) {
        random = new Random(seed);
    }

    double[] vector(int length) {
        return random.doubles(length, -1, 1).toArray();
    }

    double[][] matrix(int rows, int columns) {
        return Stream.generate(() -> vector(columns)).limit(rows).toArray(double[][]::new);
    }
}
