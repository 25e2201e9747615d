package org.ukihashi.study.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.analysis.input.Stays;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.stress.StressRows;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.model.Stay;
import org.ukihashi.model.value.Ids;
import org.ukihashi.study.common.Girder;

/** The von Mises stress of each beam in a combination. */
final class StressChecks {
    private static final int DIRECTIONS = StressRows.DIRECTIONS;
    private static final double STEP = Math.PI / DIRECTIONS;

    private final double yieldStrength;
    private final Girder girder;
    private final Map<Integer, List<StressRows.Spot>> byBeam;

    /** The girder's nodes, with the frame's own between them. */
    private final Set<Integer> onGirder = new HashSet<>();

    /** The beams that are no stays and have no stress point. */
    private final List<Integer> unchecked;

    /** A corner of the polygon that holds every stress that a spot can have, Pa. The direction is that of the polygon's furthest side. */
    private record Corner(StressRows.Spot spot, double normal, double shear, int direction) {
        double vonMises() {
            return Math.sqrt(normal * normal + 3 * shear * shear);
        }
    }

    StressChecks(double yieldStrength, Girder girder) {
        this.yieldStrength = yieldStrength;
        this.girder = girder;
        Problem problem = girder.problem();
        byBeam = StressRows.spots(problem).stream()
                .collect(Collectors.groupingBy(StressRows.Spot::beam, TreeMap::new, Collectors.toList()));
        List<Integer> listed = girder.channels().girder();
        onGirder.addAll(listed);
        problem.structure()
                .sections()
                .ifPresent(frame -> IntStream.range(1, listed.size())
                        .forEach(i -> onGirder.addAll(frame.row(listed.get(i - 1), listed.get(i)))));
        Set<Integer> stays =
                Stays.of(problem.bridge()).stream().map(Stay::getId).collect(Collectors.toSet());
        unchecked = problem.structure().sections().stream()
                .flatMap(frame -> frame.frame().beams().stream())
                .map(Frame.Beam::id)
                .filter(id -> !byBeam.containsKey(id) && !stays.contains(id))
                .distinct()
                .sorted()
                .toList();
    }

    void check(Combined combined, Verdict verdict) {
        String state = combined.combination().getLimitState().getLiteral();
        if (byBeam.isEmpty()) {
            verdict.notChecked(
                    state,
                    Check.GIRDER_STRESS,
                    "No beam has stress points. They need a frame whose sections are boxes or tubes, or list their own points.");
        } else if (!unchecked.isEmpty()) {
            verdict.notChecked(
                    state, "stress", "The sections of beams " + new Ids(unchecked) + " have no stress point.");
        }
        Optional<String> gap = byBeam.values().stream()
                .flatMap(spots -> combined.gap(spots.get(0).row(0), "the stress in every beam").stream())
                .findFirst();
        if (gap.isPresent()) {
            verdict.notChecked(state, Check.GIRDER_STRESS, gap.get());
            return;
        }
        double factor = combined.combination().getMaterialFactor();
        byBeam.forEach((beam, spots) -> {
            Corner worst = spots.stream()
                    .map(spot -> worst(spot, combined))
                    .max(Comparator.comparingDouble(Corner::vonMises))
                    .orElseThrow();
            int[] nodes = worst.spot().nodes();
            boolean inGirder =
                    girder.channels().girder().isEmpty() || onGirder.contains(nodes[0]) && onGirder.contains(nodes[1]);
            String row = worst.spot().row(worst.direction() % DIRECTIONS);
            int sign = worst.direction() < DIRECTIONS ? 1 : -1;

            verdict.add(combined.utilisation(
                    inGirder ? Check.GIRDER_STRESS : Check.PIER_STRESS,
                    "beam " + beam + ", node " + nodes[0] + ", " + worst.spot().point(),
                    row,
                    sign,
                    worst.vonMises(),
                    yieldStrength / factor,
                    "Pa",
                    Cell.of(
                            "σ = {0:.0f}, τ = {1:.0f}, from {2}; capacity {3} / {4}",
                            worst.normal() / 1e6,
                            Math.abs(worst.shear()) / 1e6,
                            combined.terms(row, sign, "Pa"),
                            yieldStrength / 1e6,
                            factor),
                    ends(beam)));
        });
    }

    private List<Integer> ends(int beam) {
        BeamSections frame = girder.problem().structure().sections().orElseThrow();
        List<Integer> divisions = frame.divisions(beam);
        return List.of(
                frame.beam(divisions.get(0)).first(),
                frame.beam(divisions.get(divisions.size() - 1)).second());
    }

    /** The totals in all directions are the sides of a polygon in the plane of σ and √3 τ. Its furthest corner is at most 2 % too far. */
    private static Corner worst(StressRows.Spot spot, Combined combined) {
        double[] sides = new double[2 * DIRECTIONS];
        Arrays.setAll(sides, k -> combined.total(spot.row(k % DIRECTIONS), k < DIRECTIONS ? 1 : -1));
        int furthest = IntStream.range(0, sides.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> sides[k]))
                .orElseThrow();
        return IntStream.range(0, sides.length)
                .mapToObj(k -> {
                    double next = sides[(k + 1) % sides.length];
                    double across = (next - sides[k] * Math.cos(STEP)) / Math.sin(STEP);
                    // A side that its neighbour cuts off has no corner beyond their own directions.
                    double along = Math.max(0, Math.min(across, next * Math.sin(STEP)));
                    double cos = Math.cos(k * STEP);
                    double sin = Math.sin(k * STEP);
                    double reach = Math.max(0, sides[k]);
                    return new Corner(
                            spot, reach * cos - along * sin, (reach * sin + along * cos) / Math.sqrt(3), furthest);
                })
                .max(Comparator.comparingDouble(Corner::vonMises))
                .orElseThrow();
    }
}
