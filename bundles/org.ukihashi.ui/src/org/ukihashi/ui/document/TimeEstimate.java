package org.ukihashi.ui.document;

/** Estimates the time that is left from the pace so far. */
final class TimeEstimate {
    /** Before this much time, in s, the pace says nothing. */
    private static final double SETTLING = 0.5;

    private final long start = System.nanoTime();
    private final String stage;
    private volatile double fraction;

    TimeEstimate() {
        this("");
    }

    /** With words that go before the share. */
    TimeEstimate(String stage) {
        this.stage = stage;
    }

    void reached(double share) {
        fraction = share;
    }

    double fraction() {
        return fraction;
    }

    String describe() {
        double done = fraction;
        double spent = (System.nanoTime() - start) / 1e9;
        String share = stage + Math.round(100 * done) + " %";
        if (spent < SETTLING || done < 0.01) {
            return share;
        }
        double left = Math.ceil(spent * (1 - done) / done);
        return share + ", about " + (left < 100 ? Math.round(left) + " s" : Math.round(left / 60) + " min") + " left";
    }
}
