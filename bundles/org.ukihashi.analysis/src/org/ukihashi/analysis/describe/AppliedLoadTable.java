package org.ukihashi.analysis.describe;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ukihashi.analysis.check.AppliedLoad;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;

/** The table of the loads as they were applied. */
public final class AppliedLoadTable {
    private static final String TITLE = "Loads as applied";

    private AppliedLoadTable() {}

    /** The columns of shares are left out if no load has one, as when all are steady. */
    public static Table of(List<AppliedLoad> loads) {
        if (loads.stream()
                .flatMap(load -> Stream.of(load.window(), load.steps(), load.frequencies()))
                .noneMatch(OptionalDouble::isPresent)) {
            return Table.of(
                    Topic.ENVIRONMENT,
                    TITLE,
                    "",
                    List.of("Load", "Acts as"),
                    loads.isEmpty()
                            ? List.of(List.of("None", "Still water and still air"))
                            : loads.stream()
                                    .map(load -> List.of(load.name(), load.how()))
                                    .toList());
        }
        return Table.of(
                Topic.ENVIRONMENT,
                TITLE,
                "The share of each varying load's variance that the run holds: within the recorded time, in its time steps, and within its frequencies and directions.",
                List.of("Load", "Acts as", "In the record", "In the steps", "In the frequencies"),
                loads.stream()
                        .map(load -> List.of(
                                load.name(),
                                load.how(),
                                share(load.window()),
                                share(load.steps()),
                                share(load.frequencies())))
                        .toList());
    }

    private static Object share(OptionalDouble share) {
        return share.isPresent() ? SeaTables.percent(share.getAsDouble()) : "";
    }
}
