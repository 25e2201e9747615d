package org.ukihashi.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.solve.FlutterAnalysis;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.transit.ShipImpact;
import org.ukihashi.model.Analysis;

/** A case in a few words: its largest motion and its largest mooring force. */
final class Headline {
    private Headline() {}

    /** The cells of the case's row in the table that {@code run} prints. */
    static String[] row(CaseResult result, double seconds) {
        return new String[] {
            result.name(),
            result.analysis().getLiteral(),
            motion(result),
            mooring(result),
            Text.format("%.1f s", seconds)
        };
    }

    private static String motion(CaseResult result) {
        Response response = result.response();
        if (result.analysis() == Analysis.BUCKLING) {
            return response.bucklingFactor(0).stream()
                    .mapToObj(factor -> "buckling factor " + Text.number(factor))
                    .findFirst()
                    .orElse("-");
        }
        if (result.analysis() == Analysis.FLUTTER) {
            double stable =
                    result.statistics(FlutterAnalysis.STABLE).orElseThrow().mean();
            Predicate<String> governs = name ->
                    result.statistics(name).filter(row -> row.mean() == stable).isPresent();
            return (governs.test(FlutterAnalysis.SPEED)
                            ? "flutter at "
                            : governs.test(FlutterAnalysis.DIVERGENCE) ? "divergence at " : "stable up to ")
                    + Text.number(stable) + " m/s";
        }
        if (result.analysis() == Analysis.MODES) {
            return response.modes().stream()
                    .filter(mode -> mode.omega() > 0)
                    .findFirst()
                    .map(mode -> "longest period " + Text.number(2 * Math.PI / mode.omega()) + " s")
                    .orElse("-");
        }
        if (response.transfer().isPresent()) {
            ModalTransfer transfer = response.transfer().get();
            ToDoubleFunction<Channel> peak = channel -> Arrays.stream(transfer.rao(channel))
                    .mapToDouble(z -> z.abs())
                    .max()
                    .orElse(0);
            return response.channels().stream()
                    .filter(channel ->
                            channel.unit().equals("m") && result.featured().contains(channel.name()))
                    .max(Comparator.comparingDouble(peak))
                    .map(channel -> channel.name() + " " + Text.number(peak.applyAsDouble(channel), 3) + " m/m")
                    .orElse("-");
        }
        String impact = result.statistics(ShipImpact.FORCE)
                .map(row -> "; impact " + Text.number(row.max() / 1e6, 3) + " MN")
                .orElse("");
        return largest(result, "node.", "m")
                .map(row -> row.channel() + " " + Text.number(peak(row), 3) + " m"
                        + (row.std() > 0 ? " (std " + Text.number(row.std(), 3) + ")" : "") + impact)
                .orElse("-");
    }

    private static String mooring(CaseResult result) {
        return largest(result, "mooring.", "N")
                .map(row -> row.channel()
                                .substring("mooring.".length(), row.channel().lastIndexOf('.')) + " "
                        + Text.number(peak(row) / 1000) + " kN")
                .orElse("-");
    }

    private static Optional<ChannelStatistics> largest(CaseResult result, String prefix, String unit) {
        return result.summary().stream()
                .filter(row -> row.channel().startsWith(prefix) && row.unit().equals(unit) && peak(row) > 0)
                .max(Comparator.comparingDouble(Headline::peak));
    }

    private static double peak(ChannelStatistics row) {
        return Math.max(-row.min(), row.max());
    }
}
