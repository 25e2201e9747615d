package org.ukihashi.io;

import java.nio.file.Path;
import org.ukihashi.engine.InputException;

/** Counts the memory that one import is about to take, and refuses before the heap is exhausted. */
final class MemoryBudget {
    private final long limit = Runtime.getRuntime().maxMemory() / 2;
    private final Path file;
    private final String advice;
    private double taken;

    MemoryBudget(Path file, String advice) {
        this.file = file;
        this.advice = advice;
    }

    void take(double bytes) {
        taken += bytes;
        if (taken > limit) {
            throw new InputException(
                    file + ": the data need more than " + (limit >> 20) + " MB, half of the memory that Java may use. "
                            + advice + ", or allow more with JAVA_OPTS=-Xmx8g.");
        }
    }
}
