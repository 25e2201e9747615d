package org.ukihashi.engine.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.ukihashi.engine.numerics.Convolution.Entry;
import org.ukihashi.engine.numerics.kernel.Kernels;

/**
 * Convolutions that have the same weights and keep in step, as those of a bridge's equal pontoons do. They lie side by side in
 * the lanes of a vector, so the zeros among the weights cost nothing. Each adds its newest input itself. The earlier inputs of
 * the present block are summed for all once a step, and those before it once a block, by a {@link BankMemory}.
 */
final class ConvolutionBank {
    private static final int BLOCK = BankMemory.BLOCK;

    private final Entry[] entries;
    /** [step in the block][entry], its weights on the block's earlier steps. */
    private final double[][][] earlier;

    private final BankMemory memory;
    /** [input][step in the block][convolution]. */
    private final double[][][] inputs;
    /** [output][step in the block][convolution], from the steps before. */
    private final double[][][] sums;

    private final boolean[] pushed;
    private int step;

    private ConvolutionBank(List<Entry> entries, int size, int count) {
        this.entries = entries.toArray(Entry[]::new);
        earlier = new double[BLOCK][entries.size()][];
        for (int e = 0; e < entries.size(); e++) {
            double[] weights = Arrays.copyOf(this.entries[e].weights(), BLOCK);
            for (int now = 0; now < BLOCK; now++) {
                earlier[now][e] = new double[now];
                for (int before = 0; before < now; before++) {
                    earlier[now][e][before] = weights[now - before];
                }
            }
        }
        memory = new BankMemory(entries, size, Kernels.padded(count));
        inputs = new double[size][BLOCK][Kernels.padded(count)];
        sums = new double[size][BLOCK][Kernels.padded(count)];
        pushed = new boolean[count];
    }

    /** A source of convolutions. Those that are taken before any of them is used form a bank, if that is the quicker way. */
    static Supplier<Convolution> prepare(List<Entry> entries, int size) {
        Supplier<Convolution> single = PartitionedConvolution.prepare(entries, size);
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
            inputs[i][step][place] = input[i];
            sum[i] += sums[i][step][place];
        }
        for (Entry entry : entries) {
            sum[entry.row()] += entry.weights()[0] * input[entry.column()];
        }
    }

    private void nextStep() {
        if (++step == BLOCK) {
            step = 0;
            memory.advance(inputs, sums);
        }
        for (int e = 0; e < entries.length; e++) {
            double[] sum = sums[entries[e].row()][step];
            Kernels.BEST.addCombination(earlier[step][e], inputs[entries[e].column()], sum, 0, sum.length);
        }
        Arrays.fill(pushed, false);
    }
}
