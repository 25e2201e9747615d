package org.ukihashi.analysis.stress;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ukihashi.analysis.input.Sections;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.stress.StressPoint;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.model.Beam;
import org.ukihashi.model.Section;

/**
 * One end of an element whose section has stress points. Where two elements of a divided beam meet, there is one for both.
 *
 * @param beam the number of its beam
 * @param station where it lies along that beam, from 0 to 1
 * @param nodes the element's two nodes, that at this end first
 */
public record StressedSection(int beam, double station, int[] nodes, List<StressPoint> points) {
    /** Those of a structure, in the order of its beams; none if it is no frame. */
    public static List<StressedSection> of(Situation situation) {
        var model = situation.bridge().getFrame();
        if (model == null) {
            return List.of();
        }
        Map<Section, List<StressPoint>> bySection = new HashMap<>();
        BeamSections beams = situation.structure().asFrame();
        List<StressedSection> found = new ArrayList<>();
        for (Beam beam : model.getBeams()) {
            List<StressPoint> points = bySection.computeIfAbsent(beam.getSection(), Sections::stressPoints);
            for (int index : points.isEmpty() ? List.<Integer>of() : beams.divisions(beam.getId())) {
                var element = beams.beam(index);
                if (element.stations()[0] == 0) {
                    found.add(new StressedSection(
                            beam.getId(), 0, new int[] {element.first(), element.second()}, points));
                }
                found.add(new StressedSection(
                        beam.getId(), element.stations()[1], new int[] {element.second(), element.first()}, points));
            }
        }
        return List.copyOf(found);
    }

    /** Its beam and its station, such as {@code 12.a}. */
    public String place() {
        return beam + "." + Channels.place(station);
    }

    /** The names of the channels of its six section forces. */
    List<String> forces() {
        return SectionForces.COMPONENTS.stream()
                .map(component -> Channels.name(beam, station, component))
                .toList();
    }
}
