package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Proxy;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.numerics.kernel.PackedMatrix;
import org.ukihashi.engine.numerics.kernel.RoundedMatrix;
import org.ukihashi.engine.numerics.kernel.SecondCore;
import org.ukihashi.engine.numerics.kernel.StripMatrix;

/** Shared products against the same matrix's on one thread, to the last bit, whatever the helper does. */
class SecondCoreTest {
    private static final int ROWS = 701;

    private final Noise noise = new Noise(3);

    private static void inPool(int threads, Consumer<SecondCore> work) throws Exception {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "needs two cores");
        var pool = new ForkJoinPool(threads);
        try {
            pool.submit(() -> {
                        try (var core = new SecondCore()) {
                            work.accept(core);
                        }
                    })
                    .get(2, TimeUnit.MINUTES);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Repeats a product with new numbers until told to stop. */
    private void repeat(SecondCore core, int columns, boolean whole, Kernels kernels, BooleanSupplier done) {
        double[][] rows = noise.matrix(ROWS, columns);
        repeat(
                core,
                PackedMatrix.of(rows, columns, kernels),
                PackedMatrix.of(rows, columns, Kernels.BEST),
                whole,
                done);
    }

    private void repeat(SecondCore core, StripMatrix matrix, StripMatrix same, boolean whole, BooleanSupplier done) {
        StripMatrix.Part alone = same.part(0, same.width());
        double[] weights = new double[ROWS];
        double[] sum = new double[matrix.width()];
        SecondCore.Product product = whole ? core.whole(matrix, weights, sum) : core.halved(matrix, weights, sum);
        while (!done.getAsBoolean() && !ForkJoinTask.getPool().isShutdown()) {
            System.arraycopy(noise.vector(ROWS), 0, weights, 0, ROWS);
            double[] expected = sum.clone();
            product.start();
            alone.add(weights, expected);
            product.finish();
            assertArrayEquals(expected, sum);
        }
    }

    @ParameterizedTest
    @CsvSource({"101,false", "228,false", "400,false", "228,true"})
    void theHelperTakesPartAndChangesNoBit(int columns, boolean whole) throws Exception {
        inPool(2, core -> {
            repeat(core, columns, whole, Kernels.BEST, () -> core.helped() >= 200);
            assertEquals(200, core.helped());
        });
    }

    @ParameterizedTest
    @CsvSource({"101,false", "228,false", "101,true"})
    void soItDoesInSinglePrecision(int columns, boolean whole) throws Exception {
        var matrix = new RoundedMatrix(noise.matrix(ROWS, columns), columns);
        inPool(2, core -> {
            repeat(core, matrix, matrix, whole, () -> core.helped() >= 200);
            assertEquals(200, core.helped());
        });
    }

    @Test
    void aPoolOfOneThreadGetsNoHelpAndKeepsNoRequest() throws Exception {
        inPool(1, core -> {
            int[] left = {500};
            repeat(core, 228, false, Kernels.BEST, () -> left[0]-- == 0);
            assertEquals(0, core.helped());
            core.close();
            assertEquals(0, ForkJoinTask.getQueuedTaskCount());
        });
    }

    @Test
    void aHelperThatStallsIsNotWaitedForAndItsLateResultIsDropped() throws Exception {
        inPool(2, core -> {
            Thread caller = Thread.currentThread();
            var gate = new Semaphore(0);
            var stalling = (Kernels) Proxy.newProxyInstance(
                    Kernels.class.getClassLoader(), new Class<?>[] {Kernels.class}, (proxy, method, arguments) -> {
                        if (Thread.currentThread() != caller) {
                            gate.acquire();
                        }
                        return method.invoke(Kernels.BEST, arguments);
                    });
            int[] whileStalled = {0};
            repeat(core, 228, false, stalling, () -> {
                if (gate.hasQueuedThreads() && ++whileStalled[0] == 100) {
                    assertEquals(0, core.helped());
                    gate.release(Integer.MAX_VALUE);
                }
                return core.helped() >= 50;
            });
            assertTrue(whileStalled[0] >= 100);
        });
    }
}
