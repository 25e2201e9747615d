package org.ukihashi.model.validation;

/** How much a finding matters. */
public enum Severity {
    /** The model cannot be solved as it is. */
    ERROR,
    /** It can be solved, but the result may mislead. */
    WARNING,
    /** Worth knowing. */
    ADVICE
}
