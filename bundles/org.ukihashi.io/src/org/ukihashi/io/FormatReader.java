package org.ukihashi.io;

/**
 * What all readers share. A reader is made anew for each file, through its public constructor without arguments. It
 * reports bad input as an {@link InputException}; anything else that it throws is shown as a fault of its plug-in.
 */
public interface FormatReader {
    /** Whether the file is in this reader's format, judged by its content. */
    boolean accepts(FileStart start);
}
