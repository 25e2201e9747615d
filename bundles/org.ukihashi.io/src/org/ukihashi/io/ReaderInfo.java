package org.ukihashi.io;

import java.util.List;

/**
 * An installed reader, as its plug-in declares it.
 *
 * @param id unique among readers
 * @param name the format's name, for people
 * @param extensions the usual endings of its files, in lower case and without the dot
 * @param bundle the plug-in that brings it
 */
public record ReaderInfo(Kind kind, String id, String name, List<String> extensions, String bundle) {
    /** What a reader reads. */
    public enum Kind {
        MODES("modeReaders", "a structure's modes or geometry"),
        COEFFICIENTS("coefficientReaders", "hydrodynamic coefficients"),
        MESH("meshReaders", "a hull mesh"),
        MOORINGS("mooringReaders", "mooring lines");

        /** The extension point of its readers, within org.ukihashi.io. */
        final String point;

        /** What its files hold, for messages. */
        final String noun;

        Kind(String point, String noun) {
            this.point = point;
            this.noun = noun;
        }
    }
}
