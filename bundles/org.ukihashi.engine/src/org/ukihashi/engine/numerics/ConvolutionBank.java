package org.ukihashi.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ukihashi.engine.numerics.Convolution.Entry;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;

/**
 * Short convolutions that have the same weights and keep in step, as those of a bridge's equal pontoons do. They lie side by
 * side in the lanes of a vector, so the zeros among the weights cost nothing. Each adds its newest input itself, and the older
 * inputs of all are summed once a step.
 */
final class ConvolutionBank {
    private final Entry[] entries;
    /** The inputs that are remembered. */
    private final int length;
    /** For each entry, its weights but the newest, twice over, so that some stretch matches the ring however it has turned. */
    private final double[][] older;

    private final double[] turned;
    /** For each input, a ring with a row for each step and a column for each convolution. */
    private final PackedMatrix[] rings;
    /** [input][convolution], in this step. */
    private final double[][] inputs;
    /** [output][convolution], from the steps before. */
    private final double[][] sums;

    private final boolean[] pushed;
    private int newest;

    private ConvolutionBank(List<Entry> entries, int size, int count) {
        this.entries = entries.toArray(Entry[]::new);
        length = entries.get(0).weights().length - 1;
        older = new double[entries.size()][2 * length];
        for (int e = 0; e < older.length; e++) {
            System.arraycopy(this.entries[e].weights(), 1, older[e], 0, length);
            System.arraycopy(older[e], 0, older[e], length, length);
        }
        turned = new double[length];
        rings = new PackedMatrix[size];
        Arrays.setAll(rings, i -> new PackedMatrix(length, count, Kernels.BEST));
        inputs = new double[size][count];
        sums = new double[size][Kernels.padded(count)];
        pushed = new boolean[count];
    }

    /** A source of convolutions. Those that are taken before any of them is used form a bank, if that is the quicker way. */
    static Supplier<Convolution> prepare(List<Entry> entries, int size) {
        Supplier<Convolution> single = DenseConvolution.prepare(entries, size);
        List<Member> waiting = new ArrayList<>();
        Runnable assemble = () -> {
            int count = waiting.size();
            boolean quicker = !entries.isEmpty()
                    && entries.get(0).weights().length > 1
                    && Kernels.padded(count) < 2 * count
                    && entries.size() * Kernels.padded(count) < count * size * Kernels.padded(size);
            if (quicker) {
                var bank = new ConvolutionBank(entries, size, count);
                for (int i = 0; i < count; i++) {
                    int place = i;
                    waiting.get(i).actual = (input, sum) -> bank.push(place, input, sum);
                }
            } else {
                waiting.forEach(member -> member.actual = single.get());
            }
            waiting.clear();
        };
        return () -> {
            var member = new Member(assemble);
            waiting.add(member);
            return member;
        };
    }

    /** A convolution whose method is chosen at the first step, when the number of its kind is known. */
    private static final class Member implements Convolution {
        private Convolution actual;

        Member(Runnable assemble) {
            actual = (input, sum) -> {
                assemble.run();
                push(input, sum);
            };
        }

        @Override
        public void push(double[] input, double[] sum) {
            actual.push(input, sum);
        }
    }

    private void push(int place, double[] input, double[] sum) {
        if (pushed[place]) {
            nextStep();
        }
        pushed[place] = true;
        for (int i = 0; i < inputs.length; i++) {
            inputs[i][place] = input[i];
            sum[i] += sums[i][place];
        }
        for (Entry entry : entries) {
            sum[entry.row()] += entry.weights()[0] * input[entry.column()];
        }
    }

    private void nextStep() {
        newest = (newest == 0 ? length : newest) - 1;
        for (int i = 0; i < inputs.length; i++) {
            rings[i].setRow(newest, inputs[i], 0, pushed.length);
            Arrays.fill(inputs[i], 0);
            Arrays.fill(sums[i], 0);
        }
        for (int e = 0; e < entries.length; e++) {
            System.arraycopy(older[e], length - newest, turned, 0, length);
            rings[entries[e].column()].addCombination(turned, sums[entries[e].row()]);
        }
        Arrays.fill(pushed, false);
    }
}
