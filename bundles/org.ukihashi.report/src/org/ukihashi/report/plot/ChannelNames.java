package org.ukihashi.report.plot;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names of the built-in channels mean. */
public final class ChannelNames {
    private static final Pattern NODE = Pattern.compile("node\\.(\\d+)\\.(\\w+)");
    private static final Pattern MOORING = Pattern.compile("mooring\\.(.+)\\.force", Pattern.DOTALL);

    private ChannelNames() {}

    /** The node of a channel such as {@code node.136.uy}. */
    public static Optional<Integer> node(String channel) {
        return part(NODE, channel, 1).map(Integer::valueOf);
    }

    /** The mooring of a channel such as {@code mooring.C1a.force}. */
    public static Optional<String> mooring(String channel) {
        return part(MOORING, channel, 1);
    }

    /** The first word of a built-in channel's name, such as {@code node}; empty for one that the model names. */
    public static String family(String channel) {
        return Stream.of("node", "mooring", "element", "wave")
                .filter(word -> channel.startsWith(word + "."))
                .findFirst()
                .orElse("");
    }

    /** What a channel of the given SI unit measures, in a word; empty if the unit does not tell. */
    public static String quantity(String channel, String unit) {
        return switch (unit) {
            case "m" -> family(channel).equals("wave") ? "Elevation" : "Displacement";
            case "rad" -> "Rotation";
            case "m/s" -> "Velocity";
            case "m/s2" -> "Acceleration";
            case "N" -> "Force";
            case "N m" -> "Moment";
            case "Pa" -> "Stress";
            default -> "";
        };
    }

    private static Optional<String> part(Pattern pattern, String channel, int group) {
        Matcher matcher = pattern.matcher(channel);
        return matcher.matches() ? Optional.of(matcher.group(group)) : Optional.empty();
    }
}
