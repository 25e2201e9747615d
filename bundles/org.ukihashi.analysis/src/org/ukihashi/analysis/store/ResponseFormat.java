package org.ukihashi.analysis.store;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.sea.WaveComponent;

/** The group {@code /response} of results.h5. */
final class ResponseFormat {
    private ResponseFormat() {}

    static void write(HdfOut out, Response response) {
        out.put("equilibrium", response.equilibrium());

        Map<Integer, double[][]> byNode = new TreeMap<>(response.shapes());
        HdfOut shapes = out.group("shapes");
        shapes.integers("node", byNode.keySet(), node -> node);
        shapes.cube("values", byNode.values().toArray(double[][][]::new));

        HdfOut modes = out.group("modes");
        modes.numbers("omega", response.modes(), NaturalMode::omega);
        modes.numbers("damping_ratio", response.modes(), NaturalMode::dampingRatio);
        modes.matrix("coordinates", response.modes(), NaturalMode::coordinates);

        HdfOut channels = out.group("channels");
        channels.texts("name", response.channels(), Channel::name);
        channels.texts("unit", response.channels(), Channel::unit);
        channels.numbers("offset", response.channels(), Channel::offset);
        channels.matrix("displacement", response.channels(), Channel::displacement);
        channels.matrix("velocity", response.channels(), Channel::velocity);
        // Most of these rows are empty. The weights on displacement stay doubles, so that a script sums its products in
        // double precision.
        channels.shortMatrix(
                "acceleration",
                response.channels().stream().map(Channel::acceleration).toArray(double[][]::new),
                ShortNumbers.WORTH / 2);
        channels.matrix("ground", response.channels(), Channel::ground);
        channels.integers("direct", response.channels(), Channel::direct);
        if (response.channels().stream().anyMatch(channel -> channel.loads().length > 0)) {
            channels.matrix("loads", response.channels(), Channel::loads);
        }

        HdfOut waves = out.group("waves");
        waves.numbers("omega", response.waves(), WaveComponent::omega);
        waves.numbers("wavenumber", response.waves(), WaveComponent::wavenumber);
        waves.numbers("heading", response.waves(), WaveComponent::heading);
        waves.numbers("amplitude", response.waves(), WaveComponent::amplitude);
        waves.numbers("phase", response.waves(), WaveComponent::phase);

        response.transfer().ifPresent(transfer -> write(out.group("transfer"), transfer));
        response.spectra().ifPresent(spectra -> write(out.group("spectra"), spectra));
        response.history().ifPresent(history -> write(out.group("history"), history));
    }

    private static void write(HdfOut out, ModalTransfer transfer) {
        out.put("heading", transfer.heading());
        out.put("omega", transfer.omegas());
        out.matrix("real", transfer.real());
        out.matrix("imaginary", transfer.imaginary());
        out.matrix("load_real", transfer.loadReal());
        out.matrix("load_imaginary", transfer.loadImaginary());
    }

    private static void write(HdfOut out, ModalSpectra spectra) {
        out.put("omega", spectra.omegas());
        out.shortCube("real", spectra.real());
        out.shortCube("imaginary", spectra.imaginary());
    }

    private static void write(HdfOut out, ModalHistory history) {
        Map<String, double[]> recorded = new TreeMap<>(history.recorded());
        out.put("start", history.start());
        out.put("step", history.step());
        out.shortMatrix("displacement", history.displacement(), ShortNumbers.WORTH);
        out.shortMatrix("acceleration", history.acceleration(), ShortNumbers.WORTH);
        out.texts("recorded_name", List.copyOf(recorded.keySet()));
        out.matrix("recorded", recorded.values(), values -> values);
    }

    static Response read(HdfIn in) {
        HdfIn shapes = in.group("shapes");
        return new Response(
                Rows.map(shapes.integers("node"), shapes.cube("values")),
                modes(in.group("modes")),
                in.numbers("equilibrium"),
                channels(in.group("channels")),
                in.optional(
                        "transfer",
                        group -> new ModalTransfer(
                                group.number("heading"),
                                group.numbers("omega"),
                                group.matrix("real"),
                                group.matrix("imaginary"),
                                group.matrix("load_real"),
                                group.matrix("load_imaginary"))),
                in.optional(
                        "spectra",
                        group -> new ModalSpectra(group.numbers("omega"), group.cube("real"), group.cube("imaginary"))),
                in.optional("history", ResponseFormat::history),
                waves(in.group("waves")));
    }

    private static ModalHistory history(HdfIn in) {
        return new ModalHistory(
                in.number("start"),
                in.number("step"),
                in.matrix("displacement"),
                in.matrix("acceleration"),
                Rows.map(in.texts("recorded_name"), List.of(in.matrix("recorded"))));
    }

    private static List<NaturalMode> modes(HdfIn in) {
        double[] omegas = in.numbers("omega");
        double[] ratios = in.numbers("damping_ratio");
        double[][] coordinates = in.matrix("coordinates");
        return Rows.list(omegas.length, i -> new NaturalMode(omegas[i], ratios[i], coordinates[i]));
    }

    private static List<Channel> channels(HdfIn in) {
        List<String> names = in.texts("name");
        List<String> units = in.texts("unit");
        double[] offsets = in.numbers("offset");
        double[][] d = in.matrix("displacement");
        double[][] v = in.matrix("velocity");
        double[][] a = in.matrix("acceleration");
        double[][] g = in.matrix("ground");
        int[] direct = in.integers("direct");
        double[][] loads = in.matrix("loads");
        return Rows.list(
                names.size(),
                i -> new Channel(
                        names.get(i),
                        units.get(i),
                        offsets[i],
                        d[i],
                        v[i],
                        a[i],
                        g[i],
                        direct[i],
                        i < loads.length ? loads[i] : new double[0]));
    }

    private static List<WaveComponent> waves(HdfIn in) {
        double[] omegas = in.numbers("omega");
        double[] wavenumbers = in.numbers("wavenumber");
        double[] headings = in.numbers("heading");
        double[] amplitudes = in.numbers("amplitude");
        double[] phases = in.numbers("phase");
        return Rows.list(
                omegas.length,
                i -> new WaveComponent(omegas[i], wavenumbers[i], headings[i], amplitudes[i], phases[i]));
    }
}
