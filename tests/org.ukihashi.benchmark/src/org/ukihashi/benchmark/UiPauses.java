package org.ukihashi.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;

/**
 * Finds the longest time for which the UI thread does not return to its event loop. A second thread sends it empty tasks and times how
 * long each waits, so layout and painting are included.
 */
final class UiPauses {
    private static final long POLL_NANOS = 2_000_000;

    /** A turn that takes more processor time shows that the workbench is still at work. */
    private static final double BUSY_MILLIS = 15;

    /**
     * One wait.
     *
     * @param clock by the clock, ms
     * @param processor the UI thread's own processor time within it, ms, which other programs on the machine do not lengthen
     * @param place the method of Ukihashi in which that thread was most often found
     */
    record Pause(double clock, double processor, String place) {
        /** The longer time of each kind. */
        Pause worse(Pause other) {
            return new Pause(
                    Math.max(clock, other.clock),
                    Math.max(processor, other.processor),
                    other.clock > clock ? other.place : place);
        }
    }

    private final Display display;

    UiPauses(Display display) {
        this.display = display;
    }

    /** Does the work on the UI thread, and watches until the condition has held there for half a second. Call it from another thread. */
    Pause longest(Runnable work, BooleanSupplier done) {
        var longest = new Pause(0, 0, "");
        var finished = new AtomicBoolean();
        long quietSince = System.nanoTime();
        for (Runnable next = work;
                System.nanoTime() - quietSince < 500_000_000L;
                next = () -> finished.set(done.getAsBoolean())) {
            Pause pause = time(next);
            longest = longest.worse(pause);
            if (!finished.get() || pause.processor() > BUSY_MILLIS) {
                quietSince = System.nanoTime();
            }
        }
        return longest;
    }

    private Pause time(Runnable task) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Thread ui = display.getThread();
        long processor = threads.getThreadCpuTime(ui.getId());
        long start = System.nanoTime();
        CompletableFuture<Long> end = CompletableFuture.supplyAsync(
                () -> {
                    task.run();
                    return System.nanoTime();
                },
                display::asyncExec);
        Map<String, Integer> seen = new HashMap<>();
        for (int poll = 1; !end.isDone(); poll++) {
            LockSupport.parkNanos(POLL_NANOS);
            if (poll % 10 == 0) {
                seen.merge(
                        Stream.of(ui.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("org.ukihashi.ui"))
                                .map(frame ->
                                        frame.getClassName().replaceAll(".*\\.", "") + "." + frame.getMethodName())
                                .findFirst()
                                .orElse("Eclipse or GTK"),
                        1,
                        Integer::sum);
            }
        }
        return new Pause(
                (end.join() - start) / 1e6,
                (threads.getThreadCpuTime(ui.getId()) - processor) / 1e6,
                seen.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(""));
    }
}
