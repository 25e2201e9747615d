package org.ukihashi.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.ukihashi.engine.Text;

/** Drives a display's event loop, and notes the longest piece of work on its thread: an action, an event or a painting. */
final class UiThreadClock {
    private static final long QUIET_NANOS = 400_000_000L;
    private static final long PATIENCE_NANOS = 300_000_000_000L;

    private final Display display;
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private long longest;
    private long busiest;
    private long worst;

    UiThreadClock(Display display) {
        this.display = display;
    }

    /** Does one thing and all that follows from it, and prints the longest piece. */
    void measure(String what, Runnable action) {
        measure(what, action, () -> true);
    }

    /** The same, where that goes on in the background until a condition holds. */
    void measure(String what, Runnable action, BooleanSupplier done) {
        longest = 0;
        busiest = 0;
        time(() -> {
            action.run();
            return true;
        });
        settle(done);
        print(what, "");
    }

    /** Repeats a step of a movement with its painting, and prints the median too. */
    void measureSteps(String what, int steps, IntConsumer step) {
        longest = 0;
        busiest = 0;
        double[] times = new double[steps];
        for (int i = 0; i < steps; i++) {
            int index = i;
            times[i] = time(() -> {
                step.accept(index);
                return true;
            });
            // GTK paints at its next frame.
            for (long end = System.nanoTime() + 40_000_000; System.nanoTime() < end; ) {
                long spent = time(display::readAndDispatch);
                times[i] += spent;
                if (spent == 0) {
                    LockSupport.parkNanos(1_000_000);
                }
            }
        }
        Arrays.sort(times);
        print(what, Text.format("; a step with its painting %.0f ms", times[steps / 2] / 1e6));
    }

    /** The longest piece of all that were printed, ms. */
    double worst() {
        return worst / 1e6;
    }

    /** Runs the event loop until the condition holds and nothing more happens. */
    void settle(BooleanSupplier done) {
        long start = System.nanoTime();
        long lastWork = start;
        while (System.nanoTime() - lastWork < QUIET_NANOS || !done.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new IllegalStateException("The workbench did not come to rest.");
            }
            long spent = time(display::readAndDispatch);
            boolean preparing = Stream.of(Job.getJobManager().find(null))
                    .anyMatch(job -> job.getName().equals("Prepare a result view"));
            // A playing animation never rests, so the wait for quiet ends after three seconds.
            if ((spent > 2_000_000 || preparing) && System.nanoTime() - start < 3_000_000_000L) {
                lastWork = System.nanoTime();
            } else if (spent == 0) {
                LockSupport.parkNanos(2_000_000);
            }
        }
    }

    /** The time in ns of some work, or 0 if it says that there was none. */
    private long time(BooleanSupplier work) {
        long processor = threads.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        boolean worked = work.getAsBoolean();
        long spent = System.nanoTime() - start;
        longest = Math.max(longest, spent);
        busiest = Math.max(busiest, threads.getCurrentThreadCpuTime() - processor);
        return worked || spent > 1_000_000 ? spent : 0;
    }

    private void print(String what, String more) {
        worst = Math.max(worst, longest);
        Timing.print(what, "%4.0f ms (processor %3.0f ms)%s", longest / 1e6, busiest / 1e6, more);
    }
}
