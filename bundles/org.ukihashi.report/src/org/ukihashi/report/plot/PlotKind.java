package org.ukihashi.report.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.model.PlotSetKind;
import org.ukihashi.report.chart.Chart;

/** What is plotted of a channel. */
public enum PlotKind {
    HISTORY("History"),
    SPECTRUM("Spectrum"),
    RAO("RAO");

    private final String label;

    PlotKind(String label) {
        this.label = label;
    }

    public static List<PlotKind> of(Response response) {
        return Stream.of(values()).filter(kind -> kind.suits(response)).toList();
    }

    public String label() {
        return label;
    }

    public boolean suits(Response response) {
        return switch (this) {
            case HISTORY -> response.history().isPresent();
            case SPECTRUM ->
                response.history().isPresent() || response.spectra().isPresent();
            case RAO -> response.transfer().isPresent();
        };
    }

    List<Chart> charts(Response response, Channel channel, Optional<Resolution> resolution) {
        return switch (this) {
            case HISTORY -> List.of(ChannelCharts.history(response, channel));
            case SPECTRUM -> List.of(ChannelCharts.spectrum(response, channel, resolution));
            case RAO ->
                List.of(ChannelCharts.raoAmplitude(response, channel), ChannelCharts.raoPhase(response, channel));
        };
    }

    public static PlotKind of(PlotSetKind saved) {
        return switch (saved) {
            case HISTORY -> HISTORY;
            case SPECTRUM -> SPECTRUM;
            case RAO -> RAO;
        };
    }

    /** The same kind as a model saves it. */
    public PlotSetKind saved() {
        return PlotSetKind.VALUES.stream()
                .filter(saved -> of(saved) == this)
                .findFirst()
                .orElseThrow();
    }
}
