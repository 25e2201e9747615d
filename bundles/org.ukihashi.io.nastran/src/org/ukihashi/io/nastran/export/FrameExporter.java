package org.ukihashi.io.nastran.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;

/** A frame as a whole deck for normal modes, in m, kg and N. */
public final class FrameExporter implements Exporter {
    @Override
    public void write(Content content, Path file) throws IOException {
        var model = (Content.FrameModel) content;
        Frame frame = model.frame();
        if (!frame.couplings().isEmpty()
                || frame.beams().stream().anyMatch(beam -> !beam.taper().isEmpty())) {
            throw new InputException(
                    "the frame has tapered beams, an RBE3, or other constraints or masses between nodes that this export cannot write. Use the deck that it was read from, with the export nastran-elements.");
        }
        try (var out = new CardWriter(file, content.notes())) {
            if (frame.beams().stream().anyMatch(beam -> beam.axialForce() != 0)) {
                out.comment("NOT INCLUDED: the beams' geometric stiffness. Add a preload subcase and STATSUB for it.");
            }
            boolean held = frame.supports().values().stream().anyMatch(dofs -> !dofs.isEmpty());
            out.lines(
                    "SOL 103",
                    "CEND",
                    "METHOD = 1",
                    held ? "SPC = 1" : "$",
                    "DISPLACEMENT = ALL",
                    "FORCE = ALL",
                    "BEGIN BULK");
            out.card("EIGRL", List.of(1, "", "", model.modeCount()));
            if (!frame.lumped()) {
                out.card("PARAM", List.of("COUPMASS", 1));
            }
            for (Map.Entry<Integer, double[]> node : new TreeMap<>(frame.nodes()).entrySet()) {
                out.card(
                        "GRID", List.of(node.getKey(), "", node.getValue()[0], node.getValue()[1], node.getValue()[2]));
                String dofs = components(frame.supports().getOrDefault(node.getKey(), Set.of()).stream()
                        .map(Dof::ordinal));
                if (!dofs.isEmpty()) {
                    out.card("SPC1", List.of(1, dofs, node.getKey()));
                }
            }
            int highest = IntStream.concat(
                            frame.nodes().keySet().stream().mapToInt(Integer::intValue),
                            frame.beams().stream().mapToInt(Frame.Beam::id))
                    .max()
                    .orElse(0);
            var cards = new MatrixCards(out, highest + 1, frame.nodes());
            beams(out, frame, cards::newId);
            for (Map.Entry<Integer, double[][]> mass : masses(frame).entrySet()) {
                cards.mass(new int[] {mass.getKey()}, mass.getValue());
            }
            for (Frame.Spring spring : frame.springs()) {
                cards.stiffness(spring.nodes(), spring.stiffness());
            }
            for (Frame.Link link : frame.links()) {
                out.card(
                        "RBE2",
                        List.of(
                                cards.newId(),
                                link.leader(),
                                components(link.dofs().stream().map(Dof::ordinal)),
                                link.follower()));
            }
            out.lines("ENDDATA");
        }
    }

    private static String components(Stream<Integer> indices) {
        return indices.sorted().map(index -> String.valueOf(index + 1)).collect(Collectors.joining());
    }

    /** Writes the beams with their own numbers. Of a divided beam, the parts after the first get new ones. */
    private static void beams(CardWriter out, Frame frame, IntSupplier newId) throws IOException {
        List<Frame.Section> sections =
                frame.beams().stream().map(Frame.Beam::section).distinct().toList();
        for (int id = 1; id <= sections.size(); id++) {
            Frame.Section s = sections.get(id - 1);
            out.card("MAT1", List.of(id, s.elasticModulus(), s.shearModulus()));
            List<Object> fields = new ArrayList<>(List.of(id, id, s.area(), s.iz(), s.iy(), s.torsion(), s.mass()));
            fields.addAll(Collections.nCopies(9, ""));
            DoubleStream.of(s.shearY(), s.shearZ()).forEach(area -> fields.add(area > 0 ? area / s.area() : ""));
            out.card("PBAR", fields);
        }
        Set<Integer> taken = new HashSet<>();
        for (Frame.Beam beam : frame.beams()) {
            int id = taken.add(beam.id()) ? beam.id() : newId.getAsInt();
            if (beam.stations()[0] > 0 || beam.stations()[1] < 1) {
                out.comment("CBAR " + id + " is beam " + beam.id() + " from " + Text.number(beam.stations()[0]) + " to "
                        + Text.number(beam.stations()[1]) + " of its length.");
            }
            if (beam.formulation() == Frame.Formulation.ROD) {
                Frame.Section rod = beam.section();
                out.card(
                        "CONROD",
                        List.of(
                                id,
                                beam.first(),
                                beam.second(),
                                sections.indexOf(rod) + 1,
                                rod.area(),
                                rod.torsion(),
                                "",
                                rod.mass()));
                continue;
            }
            double[] v = beam.towardsY();
            IntFunction<String> pins = end -> components(
                    beam.released().stream().filter(i -> i / Dof.COUNT == end).map(i -> i % Dof.COUNT));
            out.card(
                    "CBAR",
                    List.of(
                            id,
                            sections.indexOf(beam.section()) + 1,
                            beam.first(),
                            beam.second(),
                            v[0],
                            v[1],
                            v[2],
                            "",
                            pins.apply(0),
                            pins.apply(1)));
        }
    }

    /** The point masses, with the beams' inertia about their axes, which a CBAR lacks, lumped at their ends. */
    private static Map<Integer, double[][]> masses(Frame frame) {
        Map<Integer, double[][]> masses = new TreeMap<>();
        frame.masses()
                .forEach((node, mass) -> masses.put(
                        node, Arrays.stream(mass).map(double[]::clone).toArray(double[][]::new)));
        for (Frame.Beam beam : frame.beams()) {
            Vector3D span = new Vector3D(frame.nodes().get(beam.second()))
                    .subtract(new Vector3D(frame.nodes().get(beam.first())));
            double[] axis = span.toArray();
            double factor = beam.section().polarMass() / (2 * span.getNorm());
            for (int i = 0; factor > 0 && i < 18; i++) {
                masses.computeIfAbsent(i < 9 ? beam.first() : beam.second(), node -> new double[Dof.COUNT][Dof.COUNT])[
                                3 + i % 9 / 3][3 + i % 3] +=
                        factor * axis[i % 9 / 3] * axis[i % 3];
            }
        }
        return masses;
    }
}
