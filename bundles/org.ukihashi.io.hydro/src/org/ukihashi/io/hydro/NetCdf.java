package org.ukihashi.io.hydro;

import java.util.List;
import java.util.Map;

/** The variables and the global text attributes of a NetCDF file. */
record NetCdf(Map<String, Variable> variables, Map<String, String> attributes) {
    /** An array with named axes, flat with the last axis varying fastest. It has either numbers or names. */
    record Variable(List<String> axes, int[] lengths, double[] numbers, List<String> names) {}
}
