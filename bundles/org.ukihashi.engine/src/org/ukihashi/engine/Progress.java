package org.ukihashi.engine;

/** Hears how far a piece of work has come, and stops it by throwing {@link java.util.concurrent.CancellationException}. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = fraction -> {};

    /** Called many times a second with the share of the work that is done, from 0 to 1. */
    void reached(double fraction);

    /** The progress of a step that fills the given stretch of this work. */
    default Progress part(double from, double to) {
        return fraction -> reached(from + (to - from) * fraction);
    }
}
