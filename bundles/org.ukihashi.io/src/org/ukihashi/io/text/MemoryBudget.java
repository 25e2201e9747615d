package org.ukihashi.io.text;

import org.ukihashi.engine.InputException;

/** Counts the memory that one import is about to take, and refuses before the heap is exhausted. */
public final class MemoryBudget {
    private final long limit = Runtime.getRuntime().maxMemory() / 2;
    private final Object file;
    private final String advice;
    private double taken;

    /** For a file, or another source in words, with what the user can do to make it smaller. */
    public MemoryBudget(Object file, String advice) {
        this.file = file;
        this.advice = advice;
    }

    /** Counts so many more bytes, or throws an {@link InputException}. */
    public void take(double bytes) {
        taken += bytes;
        if (taken > limit) {
            throw new InputException(
                    file + ": the data need more than " + (limit >> 20) + " MB, half of the memory that Java may use. "
                            + advice + ", or allow more with JAVA_OPTS=-Xmx8g.");
        }
    }
}
