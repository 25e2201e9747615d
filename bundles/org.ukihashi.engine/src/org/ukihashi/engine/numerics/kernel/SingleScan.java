package org.ukihashi.engine.numerics.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The statistics of a stretch of a {@link SingleMatrix}'s products, about zero. It loads only where that class does. */
public final class SingleScan {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final float[] lanes = new float[3 * LANES];
    private final int[] counts = new int[LANES];
    private double squares;
    private float min;
    private float max;
    private int rises;

    /** Takes all the values, of which there are as many as some matrix is {@link SingleMatrix#width wide}. */
    public void scan(float[] values) {
        FloatVector low = FloatVector.fromArray(SPECIES, values, 0);
        FloatVector high = low;
        FloatVector sum = low.mul(low);
        IntVector signs = IntVector.zero(IntVector.SPECIES_PREFERRED);
        for (int i = LANES; i < values.length; i += LANES) {
            FloatVector now = FloatVector.fromArray(SPECIES, values, i);
            IntVector before = FloatVector.fromArray(SPECIES, values, i - 1).reinterpretAsInts();
            sum = now.fma(now, sum);
            low = low.min(now);
            high = high.max(now);
            signs = signs.add(before.and(now.reinterpretAsInts().not()).lanewise(VectorOperators.LSHR, 31));
        }
        sum.intoArray(lanes, 0);
        low.intoArray(lanes, LANES);
        high.intoArray(lanes, 2 * LANES);
        signs.intoArray(counts, 0);
        gather(values);
    }

    private void gather(float[] values) {
        squares = 0;
        min = values[0];
        max = values[0];
        rises = 0;
        for (int i = 0; i < LANES; i++) {
            squares += lanes[i];
            min = Math.min(min, lanes[LANES + i]);
            max = Math.max(max, lanes[2 * LANES + i]);
            rises += counts[i] + (i > 0 && values[i - 1] < 0 && values[i] >= 0 ? 1 : 0);
        }
    }

    public double squares() {
        return squares;
    }

    public float min() {
        return min;
    }

    public float max() {
        return max;
    }

    /** How often a negative value is followed by one that is not. */
    public int rises() {
        return rises;
    }
}
