package org.ukihashi.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.engine.InputException;
import picocli.CommandLine.Option;

/** The option that limits a command's threads. */
@NonNullByDefault({})
final class ThreadsOption {
    @Option(names = "--threads", paramLabel = "N", description = "Threads to use; one for each core if left out.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        if (threads < 1 || threads > 4096) {
            throw new InputException("--threads is " + threads + ", and must be from 1 to 4096.");
        }
        return threads;
    }
}
