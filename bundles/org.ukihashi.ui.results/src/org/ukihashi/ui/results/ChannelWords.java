package org.ukihashi.ui.results;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.report.plot.ChannelNames;

/** Says in words what the channels of one result are, so that they can be searched by pontoon, kind and motion. */
public final class ChannelWords {
    private static final Map<String, String> MOTIONS = Map.of(
            "ux", "along X", "uy", "along Y", "uz", "heave", "rx", "about X", "ry", "about Y", "rz", "about Z", "ax",
            "acc. X", "ay", "acc. Y", "az", "acc. Z");

    private final Map<Integer, String> nodes = new HashMap<>();
    private final Map<String, String> moorings = new HashMap<>();

    public ChannelWords(Layout layout) {
        layout.girder().forEach(node -> nodes.put(node, "girder"));
        layout.hulls().forEach(hull -> nodes.put(hull.node(), hull.name()));
        layout.moorings().forEach(line -> moorings.put(line.name(), line.kind()));
    }

    /** Such as "P2 heave" or "chain force", for a channel with the given SI unit. */
    public String of(String channel, String unit) {
        String quantity = ChannelNames.quantity(channel, unit).toLowerCase(Locale.ROOT);
        return ChannelNames.node(channel)
                .map(node -> nodes.getOrDefault(node, "") + " "
                        + MOTIONS.getOrDefault(channel.substring(channel.lastIndexOf('.') + 1), quantity))
                .or(() -> ChannelNames.mooring(channel).map(name -> moorings.getOrDefault(name, "") + " " + quantity))
                .orElse(quantity)
                .strip();
    }
}
