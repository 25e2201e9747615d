package org.ukihashi.analysis.store;

import java.io.IOException;
import java.util.List;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.io.text.CsvWriter;

/** The columns of a channel's statistics, in summary.csv and in tables that end like it. */
public final class SummaryCsv {
    public static final List<String> COLUMNS = List.of("channel", "unit", "mean", "std", "min", "max", "mean_period");

    private SummaryCsv() {}

    /** Writes those columns, and ends the row. */
    public static void endRow(ChannelStatistics row, CsvWriter csv) throws IOException {
        csv.text(row.channel()).text(row.unit()).number(row.mean()).number(row.std());
        csv.number(row.min()).number(row.max()).number(row.period()).endRow();
    }
}
