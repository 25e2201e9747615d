package org.ukihashi.analysis.build.mooring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.concept.chain.ChainProperties;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.LawEffect;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.mooring.LineLaw;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.Segment;
import org.ukihashi.model.internal.Chains;
import org.ukihashi.model.value.Xyz;

/** A catenary line of one or more segments, which may be dynamic. */
public record ChainRestraint(Chain mooring) implements Restraint {
    /** EA over the weight in water is 500 km for chain and more for rope; EA in kN gives less than this, m. */
    private static final double LEAST_STIFFNESS = 2000;
    /** No rope has more lift than this, N/m. */
    private static final double GREATEST_LIFT = 300;

    private static final int DRAWN_POINTS = 25;
    private static final int CHECKED_POINTS = 40;

    /** The type of each segment, from the fairlead down. */
    public List<ChainType> types() {
        return Stream.concat(
                        Stream.of(mooring.getType()),
                        mooring.getSegments().stream().map(Segment::getType))
                .toList();
    }

    /** Where it runs in water at the given level above still water in m, or an {@link ElementException} if it cannot be laid so. */
    public LineLaw.Placement placement(Structure structure, double level) {
        double[] arm = mooring.getOffset().toArray();

        var placement = new LineLaw.Placement(
                mooring.getName(),
                ChainProperties.line(mooring.getType(), mooring.getLength(), mooring.getSegments(), mooring.isSeabed()),
                arm,
                Moorings.chord(mooring, mooring.getAnchor(), structure),
                ((MooringSet) mooring.eContainer()).isArmsTurn(),
                level - structure.position(mooring, mooring.getNode())[2] - arm[2]);
        return ElementException.within(mooring, () -> {
            placement.check();
            return placement;
        });
    }

    @Override
    public Effect effect(Structure structure, double level) {
        Attachment node = structure.node(mooring, mooring.getNode());
        LineLaw.Placement placement = placement(structure, level);
        return new LawEffect(node, path -> new LineLaw(placement, path), Optional.of(Moorings.channel(mooring)));
    }

    @Override
    public Effect effect(Situation situation) {
        return Chains.isDynamic(mooring)
                ? DynamicLines.effect(mooring, situation)
                : effect(situation.structure(), situation.tide());
    }

    @Override
    public Cell properties(Structure structure) {
        ChainType type = mooring.getType();
        Cell words = Cell.of(
                "{0:6} m of {1} N/m, EA {2} N{3?, friction {4}|}",
                mooring.getLength(),
                ChainProperties.of(type).weight(),
                ChainProperties.of(type).axialStiffness(),
                type.getFriction() > 0,
                type.getFriction());
        for (Segment segment : mooring.getSegments()) {
            double clump = segment.getClump();
            words = Cell.of(
                    "{0}{1?, a {2} of {3} kN|}, then {4:6} m of {5}",
                    words,
                    clump != 0,
                    clump > 0 ? "clump" : "buoy",
                    Math.abs(clump) / 1000,
                    segment.getLength(),
                    segment.getType().getName());
        }
        Catenary rest = placement(structure, 0).atRest();
        return Cell.of(
                "{0}, to {1}; as laid {2} kN, {3:3} m on the seabed",
                words, mooring.getAnchor().toArray(), rest.tension() / 1000, rest.groundedLength());
    }

    @Override
    public OptionalDouble capacityOfType() {
        return types().stream()
                .flatMapToDouble(type -> ChainProperties.of(type).capacity().stream())
                .min();
    }

    @Override
    public Optional<Xyz> anchor() {
        return Optional.of(mooring.getAnchor());
    }

    @Override
    public OptionalDouble length() {
        return OptionalDouble.of(mooring.getLength()
                + mooring.getSegments().stream().mapToDouble(Segment::getLength).sum());
    }

    @Override
    public double pull(Structure structure) {
        return Math.max(0, placement(structure, 0).atRest().vertical());
    }

    @Override
    public double[][] shape(Structure structure) {
        return placement(structure, 0).profile(DRAWN_POINTS);
    }

    @Override
    public void checkProperties(Findings findings) {
        for (ChainType type : types()) {
            ChainProperties line = ChainProperties.of(type);
            if (line.axialStiffness() < LEAST_STIFFNESS * line.weight() && line.weight() > 10) {
                findings.add(CaseFinding.LINE_TOO_SOFT, type, line.axialStiffness(), line.weight());
            }
            if (-line.weight() > GREATEST_LIFT) {
                findings.add(CaseFinding.LINE_TOO_BUOYANT, type, line.weight());
            }
        }
    }

    @Override
    public Optional<SeabedFault> seabedFault(Structure structure, double depth) {
        LineLaw.Placement placement = placement(structure, 0);
        double anchor = mooring.getAnchor().z();
        boolean raised = Double.isFinite(depth) && -anchor < (1 - SeabedFault.SLOPE) * depth;
        if (mooring.isSeabed() && (anchor > 0 || raised && placement.atRest().groundedLength() > 0)) {
            return Optional.of(new SeabedFault(CaseFinding.ANCHOR_ABOVE_SEABED, List.of(anchor, anchor > 0, depth)));
        }
        double top = anchor - placement.chord()[2];
        double lowest = top
                + Arrays.stream(placement.profile(CHECKED_POINTS))
                        .mapToDouble(point -> point[2])
                        .min()
                        .orElse(0);
        double seabed = mooring.isSeabed() ? anchor : Math.min(anchor, -depth);
        return lowest < seabed - 0.01 * (top - seabed)
                ? Optional.of(new SeabedFault(CaseFinding.LINE_THROUGH_SEABED, List.of(mooring.isSeabed())))
                : Optional.empty();
    }
}
