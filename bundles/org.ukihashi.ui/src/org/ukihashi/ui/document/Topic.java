package org.ukihashi.ui.document;

/** What can change about an open model. Listeners are called on the UI thread. */
public enum Topic {
    /** A value or an element was changed, or the model was saved. */
    MODEL,
    /** The file was read again, so every element is a new object. {@link #MODEL} follows. */
    RELOAD,
    /** The FE geometry was read, or failed to be. */
    STRUCTURE,
    /** The model was checked. */
    FINDINGS,
    /** A result appeared, went, was replaced, or became stale or fresh. */
    RESULTS,
    /** A case started, advanced or ended. */
    RUNS,
    /** Something else was selected. */
    SELECTION
}
