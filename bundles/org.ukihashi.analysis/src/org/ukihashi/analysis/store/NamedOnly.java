package org.ukihashi.analysis.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.statistics.Density;

/**
 * A result with the statistics of every channel, but the histories and spectra of its featured channels alone. Each of those becomes a coordinate of
 * its own, so the response is read in the same way as a modal one.
 */
final class NamedOnly {
    private NamedOnly() {}

    static CaseResult of(CaseResult whole) {
        Response response = whole.response();
        List<Channel> named = whole.featured().stream()
                .map(response::channel)
                .flatMap(Optional::stream)
                .toList();
        double[][] units = Matrices.identity(named.size());
        List<Channel> channels = IntStream.range(0, named.size())
                .mapToObj(c ->
                        Channel.ofDisplacement(named.get(c).name(), named.get(c).unit(), units[c]))
                .toList();
        var few = new Response(
                Map.of(),
                List.of(),
                named.stream()
                        .mapToDouble(channel -> channel.at(response.equilibrium()))
                        .toArray(),
                channels,
                response.transfer().map(transfer -> transfer(transfer, named)),
                response.spectra().map(spectra -> spectra(spectra, named)),
                response.history()
                        .filter(history -> !named.isEmpty())
                        .map(history -> new ModalHistory(
                                history.start(),
                                history.step(),
                                named.stream().map(history::series).toArray(double[][]::new),
                                new double[0][],
                                Map.of())),
                List.of());
        return new CaseResult(
                whole.name(),
                whole.analysis(),
                whole.provenance(),
                whole.layout(),
                few,
                whole.summary(),
                whole.featured(),
                whole.envelopes(),
                whole.tables(),
                whole.figures(),
                whole.warnings(),
                whole.findings());
    }

    private static ModalTransfer transfer(ModalTransfer whole, List<Channel> named) {
        List<Complex[]> raos = named.stream().map(whole::rao).toList();
        Function<ToDoubleFunction<Complex>, double[][]> part = value -> IntStream.range(0, whole.omegas().length)
                .mapToObj(k -> raos.stream()
                        .mapToDouble(rao -> value.applyAsDouble(rao[k]))
                        .toArray())
                .toArray(double[][]::new);
        return new ModalTransfer(
                whole.heading(),
                whole.omegas(),
                part.apply(Complex::getReal),
                part.apply(Complex::getImaginary),
                new double[0][],
                new double[0][]);
    }

    /** One part, whose amplitudes are the roots of the densities. It does not tell how the channels are correlated. */
    private static ModalSpectra spectra(ModalSpectra whole, List<Channel> named) {
        List<Density> densities = whole.densities(named);
        double[][][] real = IntStream.range(0, whole.omegas().length)
                .mapToObj(k -> new double[][] {
                    densities.stream()
                            .mapToDouble(density -> Math.sqrt(density.values()[k]))
                            .toArray()
                })
                .toArray(double[][][]::new);
        return new ModalSpectra(whole.omegas(), real, new double[real.length][1][named.size()]);
    }
}
