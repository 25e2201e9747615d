package org.ukihashi.analysis.build.wind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.engine.aeroelastic.Deck;
import org.ukihashi.engine.aeroelastic.DeckStrip;
import org.ukihashi.engine.aeroelastic.Derivative;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.frame.NodalForces;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.wind.Admittance;
import org.ukihashi.engine.wind.GustPoint;
import org.ukihashi.engine.wind.WindLoad;
import org.ukihashi.model.DerivativeSource;
import org.ukihashi.model.WindSection;

/** One wind section, as a piece at each of its nodes. A twist is the angle of attack at each piece, in rad. */
public final class GirderInWind {
    /** A strip that the wind blows along is given this share of it, which keeps its reduced frequency finite. */
    private static final double LEAST_NORMAL = 1e-3;

    private final WindSection section;
    private final Structure structure;
    private final LocalWind wind;
    private final List<Piece> pieces = new ArrayList<>();

    /** The span is the vector along the girder that the piece stands for, m. */
    private record Piece(double[] position, double[] span, WindLoad.Flow flow, GirderSpread spread, Attachment motion) {
        double normal() {
            return Math.max(LEAST_NORMAL * flow.speed(), WindLoad.normalSpeed(span, flow));
        }

        WindLoad load(Attachment point, WindLoad.Section coefficients) {
            return WindLoad.girder(point, position, span, coefficients, flow);
        }
    }

    /** The load on a beam per unit force in one of a piece's three degrees of freedom. */
    public record Part(int dof, BeamSections.Load load) {}

    /** Takes the nodes in order: those that the section lists, or those of {@link #allNodes}. */
    public GirderInWind(WindSection section, List<Integer> nodes, Structure structure, LocalWind wind) {
        this.section = section;
        this.structure = structure;
        this.wind = wind;
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            double[] position = structure.position(section, node);
            double[] span = Matrices.plus(
                    structure.position(section, nodes.get(Math.min(i + 1, nodes.size() - 1))),
                    -1,
                    structure.position(section, nodes.get(Math.max(i - 1, 0))));
            structure.node(section, node);
            var spread = GirderSpread.of(
                    node,
                    IntStream.of(i - 1, i + 1)
                            .filter(k -> k >= 0 && k < nodes.size())
                            .mapToObj(nodes::get)
                            .toList(),
                    structure.sections());
            pieces.add(new Piece(
                    position,
                    Matrices.scaled(0.5, span),
                    wind.flow(section, node, position),
                    spread,
                    spread.attachment(structure.basis())));
        }
    }

    /** A section's nodes with those of the frame between them, so that the result does not depend on how many are listed. */
    public static List<Integer> allNodes(WindSection section, Structure structure) {
        List<Integer> listed = section.getNodes().values();
        listed.forEach(node -> structure.position(section, node));
        List<Integer> nodes = new ArrayList<>(listed.subList(0, 1));
        for (int i = 1; i < listed.size(); i++) {
            int from = listed.get(i - 1);
            int to = listed.get(i);
            List<Integer> row = structure
                    .sections()
                    .filter(frame -> !section.isLumped())
                    .map(frame -> frame.row(from, to))
                    .orElse(List.of());
            nodes.addAll(row.size() > 2 ? row.subList(1, row.size()) : List.of(to));
        }
        return nodes;
    }

    /** The first of its listed nodes at which it turns by more than 135°, as it does if they are out of order. */
    public OptionalInt turnsBack() {
        List<Integer> nodes = section.getNodes().values();
        IntFunction<double[]> leg = i -> Matrices.plus(
                structure.position(section, nodes.get(i + 1)), -1, structure.position(section, nodes.get(i)));
        return IntStream.range(1, nodes.size() - 1)
                .filter(i -> Matrices.dot(leg.apply(i - 1), leg.apply(i))
                        < -Math.sqrt(0.5) * Matrices.norm(leg.apply(i - 1)) * Matrices.norm(leg.apply(i)))
                .map(nodes::get)
                .findFirst();
    }

    public WindSection section() {
        return section;
    }

    public int size() {
        return pieces.size();
    }

    /** Whether its forces depend on the mean twist in a way that the equilibrium does not find by itself. */
    public boolean needsTwist() {
        return !section.getAngles().isEmpty() || section.getDerivatives() != DerivativeSource.QUASI_STEADY;
    }

    /** The quasi-steady load on each piece. Only a table of coefficients is linearised about the twist, and the mean is then that at the twist. */
    public List<WindLoad> loads(double[] twist) {
        return IntStream.range(0, size())
                .mapToObj(p -> {
                    Piece piece = pieces.get(p);
                    double angle = needsTwist() ? twist[p] : 0;
                    // Single values give the gusts' forces as they are stated, and only the mean force follows the
                    // twist.
                    return section.getAngles().isEmpty()
                            ? piece.load(piece.motion(), StaticCoefficients.at(section, 0))
                                    .about(displacement(-angle))
                            : piece.load(piece.motion(), StaticCoefficients.at(section, angle));
                })
                .toList();
    }

    /** A piece's three degrees of freedom at an angle of attack. */
    public static double[] displacement(double twist) {
        return new double[] {0, 0, -twist};
    }

    /** A quasi-steady load without the damping and stiffness for which there are flutter derivatives. */
    public static WindLoad without(Set<Derivative> given, WindLoad load) {
        double[][][] matrices = {Matrices.copy(load.damping()), Matrices.copy(load.stiffness())};
        given.forEach(
                derivative -> matrices[derivative.isDamping() ? 0 : 1][derivative.force()][derivative.motion()] = 0);
        return load.with(matrices[0], matrices[1]);
    }

    /** The parts of a piece's load on the frame's beams. */
    public List<Part> onBeams(int piece) {
        double[][] directions = directions(piece);
        return pieces.get(piece).spread().lumps().stream()
                .flatMap(lump -> IntStream.range(0, directions.length)
                        .mapToObj(dof -> new Part(
                                dof,
                                structure
                                        .sections()
                                        .orElseThrow()
                                        .lumpedLoad(
                                                lump.beam(),
                                                lump.node(),
                                                Matrices.scaled(lump.share(), directions[dof])))))
                .toList();
    }

    /** Adds the mean force on the untwisted girder to loads by node, in N and N m along the global axes. */
    public void addMeanTo(Map<Integer, double[]> loads) {
        List<WindLoad> own = loads(new double[size()]);
        for (int p = 0; p < size(); p++) {
            double[] force = Matrices.times(own.get(p).mean(), directions(p));
            pieces.get(p)
                    .spread()
                    .byNode()
                    .forEach((node, share) -> NodalForces.add(loads, new int[] {node}, Matrices.scaled(share, force)));
        }
    }

    /** A piece's three degrees of freedom in the global six. */
    private double[][] directions(int piece) {
        return pieces.get(piece)
                .load(new Attachment(Matrices.identity(Dof.COUNT)), StaticCoefficients.at(section, 0))
                .attachment()
                .rows();
    }

    /** Where each piece meets the gusts. */
    public List<GustPoint> gusts(Admittance admittance) {
        return pieces.stream()
                .map(piece -> {
                    GustPoint plain = wind.gusts(piece.position());
                    return new GustPoint(
                            plain.position(),
                            plain.speed(),
                            plain.strength(),
                            admittance,
                            section.getWidth() / piece.normal());
                })
                .toList();
    }

    /** The self-excited forces between each two pieces, which vanish at the twist. */
    public List<DeckStrip> strips(Deck deck, double[] twist) {
        List<WindLoad> loads = loads(twist);
        return IntStream.range(1, size())
                .mapToObj(p -> {
                    Piece first = pieces.get(p - 1);
                    Piece second = pieces.get(p);
                    double length = Math.hypot(
                            second.position()[0] - first.position()[0], second.position()[1] - first.position()[1]);
                    return new DeckStrip(
                            Attachment.joined(List.of(
                                    loads.get(p - 1).attachment(), loads.get(p).attachment())),
                            deck,
                            (first.normal() + second.normal()) / 2,
                            section.isLumped() ? new double[] {length / 2, 0} : new double[] {length / 3, length / 6},
                            Matrices.dot(directions(p - 1)[0], directions(p)[0]) < 0 ? -1 : 1,
                            Matrices.joined(displacement(twist[p - 1]), displacement(twist[p])),
                            Optional.empty());
                })
                .toList();
    }

    /** What checks and reports need of the section. */
    public WindForces.Girder summary(double[] twist, List<DeckStrip> strips) {
        List<WindLoad> loads = loads(twist);
        return new WindForces.Girder(
                section,
                IntStream.range(0, size())
                        .mapToObj(p -> {
                            Piece piece = pieces.get(p);
                            return new WindForces.Station(
                                    loads.get(p).attachment(),
                                    Math.hypot(piece.span()[0], piece.span()[1]),
                                    piece.flow().speed(),
                                    piece.normal(),
                                    twist[p]);
                        })
                        .toList(),
                strips);
    }
}
