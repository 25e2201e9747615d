package org.ukihashi.analysis.solve;

import java.util.List;
import java.util.Optional;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.response.SpectralSummary;
import org.ukihashi.engine.sea.WaveComponent;

/** What solving a case gave. Each kind of analysis has its own type, and none changes once it is made. */
public interface Solution {
    /** The state about which the structure moves. */
    Equilibrium equilibrium();

    default Problem problem() {
        return equilibrium().problem();
    }

    /** The statistics of each of the equilibrium's channels, in their order. */
    default List<ChannelStatistics> summary() {
        return equilibrium().summary();
    }

    /** The statistics of further channels of the structure. */
    default List<ChannelStatistics> statistics(List<Channel> channels) {
        return channels.stream()
                .map(channel -> ChannelStatistics.steady(
                        channel, channel.at(equilibrium().linear().position())))
                .toList();
    }

    default Optional<ModalTransfer> transfer() {
        return Optional.empty();
    }

    default Optional<ModalSpectra> spectra() {
        return Optional.empty();
    }

    default Optional<ModalHistory> history() {
        return Optional.empty();
    }

    /** The moments of a spectral case's {@link #spectra}. */
    default Optional<SpectralSummary> spectralMoments() {
        return Optional.empty();
    }

    /** The steps of a simulation. */
    default Optional<TimeGrid> grid() {
        return Optional.empty();
    }

    /** The components of a simulation's sea, at full height. */
    default List<WaveComponent> waves() {
        return List.of();
    }

    /** What the solver has to say of its own steps, frequencies and iterations. */
    default List<Finding> notes() {
        return List.of();
    }
}
