package org.ukihashi.io.nastran;

/** What a NASTRAN result is, if it has no real mode shapes. Later constants say more than earlier ones. */
enum RunKind {
    UNKNOWN("the file holds no eigenvalues or eigenvectors; the run may have stopped early."),
    STATIC("this is a static or response run: it holds displacements, but no eigenvectors."),
    NO_VECTORS("this normal-modes run wrote no eigenvectors here."),
    COMPLEX("this run holds complex modes or responses, and real modes are needed."),
    BUCKLING("this is a buckling run: its eigenvalues are load factors, not frequencies.");

    private final String description;

    RunKind(String description) {
        this.description = description;
    }

    RunKind or(RunKind other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** What the file is, and what to ask NASTRAN for. */
    String explain(String request) {
        return description + " Run normal modes (SOL 103) with " + request + ".";
    }
}
