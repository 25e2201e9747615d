package org.ukihashi.engine.numerics.kernel;

import java.util.concurrent.ForkJoinTask;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Lends an idle thread of the caller's pool to products of matrix and vector, which last some microseconds and are limited by
 * how fast one core reads. Waking a thread takes longer than that, so the helper polls for work.
 *
 * <p>The caller never depends on the helper: what is not begun, or is late, it does itself, to the same last bit. So a pool with
 * no thread to spare, or a busy machine, costs only the gain. It serves one calling thread, and one product at a time.
 */
public final class SecondCore implements AutoCloseable {
    /** Fewer multiply-adds than this take no longer than handing them over. */
    private static final int WORTH_SHARING = 70_000;
    /** The products after which the helper goes back to its pool, where other work may wait. */
    private static final int LEASE = 4096;
    /** The products between two attempts to get a helper. */
    private static final int RETRY = 128;
    /** A helper leaves after so long without work, ns. */
    private static final long IDLE = 1_000_000;
    /** The polls after which a helper offers its core to other threads. */
    private static final int POLLS = 200;

    private static final boolean AVAILABLE = Runtime.getRuntime().availableProcessors() > 1;

    private volatile @Nullable Product latest;
    // The numbers of the last product that was offered, that the helper began, and that it finished.
    private volatile long offered;
    private volatile long begun;
    private volatile long finished;
    private @Nullable ForkJoinTask<?> helper;
    private long helped;

    /** A product of which the helper does half, for a caller that has nothing else to do meanwhile. */
    public Product halved(StripMatrix matrix, double[] weights, double[] sum) {
        return new Product(matrix, weights, sum, matrix.middle());
    }

    /** A product that the helper does alone, while the caller does other work between its start and its finish. */
    public Product whole(StripMatrix matrix, double[] weights, double[] sum) {
        return new Product(matrix, weights, sum, matrix.width());
    }

    /** How many products have had the helper's part in them. */
    public long helped() {
        return helped;
    }

    /** Adds Σ weights[r] × row r to a sum, any number of times, with the same two arrays. */
    public final class Product {
        private final StripMatrix matrix;
        private final double[] weights;
        private final double[] sum;
        /** The helper's columns of the sum, which are the first. It writes nowhere else, so a late result does no harm. */
        private final double[] part;

        private final StripMatrix.Part helpers;
        private final StripMatrix.Part callers;
        /** The helper's columns, for when the caller does them. */
        private final StripMatrix.Part takenOver;

        private Product(StripMatrix matrix, double[] weights, double[] sum, int columns) {
            this.matrix = matrix;
            this.weights = weights;
            this.sum = sum;
            part = new double[AVAILABLE && matrix.size() >= WORTH_SHARING ? columns : 0];
            helpers = matrix.part(0, part.length);
            takenOver = matrix.part(0, part.length);
            callers = matrix.part(part.length, matrix.width());
        }

        /** Starts and finishes. */
        public void add() {
            start();
            finish();
        }

        /** Offers the helper its part. Neither array may be changed until the finish. */
        public void start() {
            if (part.length > 0) {
                offer(this);
            }
        }

        /** Returns when the sum is complete. */
        public void finish() {
            callers.add(weights, sum);
            if (part.length == 0) {
                return;
            }
            // A core that runs does several multiply-adds in a nanosecond.
            if (await(matrix.size() / 2)) {
                System.arraycopy(part, 0, sum, 0, part.length);
                helped++;
            } else {
                takenOver.add(weights, sum);
            }
        }

        private void addPart() {
            System.arraycopy(sum, 0, part, 0, part.length);
            helpers.add(weights, part);
        }
    }

    private void offer(Product product) {
        long number = offered;
        ForkJoinTask<?> task = helper;
        if (number % RETRY == 0 && (task == null || task.isDone())) {
            helper = ForkJoinTask.adapt(this::help).fork();
        }
        latest = product;
        offered = number + 1;
    }

    /** Whether the helper finishes the last product within the given nanoseconds. */
    private boolean await(long patience) {
        long number = offered;
        if (begun != number) {
            return false;
        }
        long start = System.nanoTime();
        while (finished != number) {
            if (System.nanoTime() - start > patience) {
                return false;
            }
            Thread.onSpinWait();
        }
        return true;
    }

    private void help() {
        long end = offered + LEASE;
        while (begun < end && awaitOffer()) {
            long number = offered;
            begun = number;
            // If this is already a later product, the caller has given up on that number.
            Product product = latest;
            if (product != null) {
                product.addPart();
            }
            finished = number;
        }
    }

    private boolean awaitOffer() {
        long start = System.nanoTime();
        for (int poll = 1; offered == begun; poll++) {
            if (poll % POLLS != 0) {
                Thread.onSpinWait();
            } else if (System.nanoTime() - start > IDLE) {
                return false;
            } else {
                Thread.yield();
            }
        }
        return true;
    }

    /** Takes back a request that no thread was free for, and lets go of the matrices. */
    @Override
    public void close() {
        latest = null;
        ForkJoinTask<?> task = helper;
        if (task != null) {
            task.tryUnfork();
        }
    }
}
