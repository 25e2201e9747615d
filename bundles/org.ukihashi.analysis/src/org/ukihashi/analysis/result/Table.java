package org.ukihashi.analysis.result;

import java.util.List;

/**
 * A table that is ready to show. Every cell is plain text.
 *
 * @param note what a reader should know about it; may be empty
 * @param columns the headings, with units
 */
public record Table(Topic topic, String title, String note, List<String> columns, List<List<String>> rows) {}
