package org.ukihashi.io;

import java.util.Optional;

/**
 * What a check by physics found in a set of coefficients.
 *
 * @param check the name of the check, such as "Haskind relation"
 * @param message whole sentences, which name the modes and frequencies
 * @param repair the repair that addresses it, if there is one
 */
public record Finding(Severity severity, String check, String message, Optional<CoefficientRepair> repair) {
    /** How much a finding matters. */
    public enum Severity {
        /** An ordinary fault of boundary-element results, or a check that could not be made. */
        NOTE,
        /** Results computed from these coefficients may be wrong. */
        WARNING
    }
}
