package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Moorings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.mooring.Catenary;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.CurveSpring;
import org.ukihashi.model.Dolphin;
import org.ukihashi.model.Fender;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.PlugInForce;
import org.ukihashi.model.Spring;
import org.ukihashi.model.Tendon;
import org.ukihashi.model.meta.Meta;

/** What the moorings of a case are. */
public final class MooringTables {
    private MooringTables() {}

    public static List<Table> of(Problem problem) {
        List<List<String>> rows = problem.moorings().stream()
                .map(mooring -> List.of(
                        mooring.getName(),
                        Meta.label(mooring.eClass()),
                        String.valueOf(mooring.getNode()),
                        InputTables.vector(mooring.getOffset().toArray()),
                        properties(mooring, problem.structure())))
                .toList();
        return rows.isEmpty()
                ? List.of()
                : List.of(new Table(
                        Topic.INPUTS,
                        "Moorings",
                        "",
                        List.of("Mooring", "Kind", "Node", "Offset, m", "Properties"),
                        rows));
    }

    private static String properties(Mooring mooring, Structure structure) {
        if (mooring instanceof Spring spring) {
            String unit = spring.isRotational() ? " N m%s/rad" : " N%s/m";
            return Text.number(spring.getStiffness())
                    + Text.format(unit, "")
                    + (spring.getDamping() > 0
                            ? " and " + Text.number(spring.getDamping()) + Text.format(unit, " s")
                            : "")
                    + (spring.isRotational() ? " about " : " along ")
                    + spring.getDirection();
        }
        if (mooring instanceof Fender fender) {
            return fender.getType().getName() + ", gap " + Text.number(fender.getGap()) + " m along "
                    + fender.getDirection();
        }
        if (mooring instanceof Dolphin dolphin) {
            return dolphin.getType().getName() + ", gap " + Text.number(dolphin.getGap()) + " m each way along "
                    + dolphin.getDirection()
                    + (dolphin.getSecondDirection() == null ? "" : " and " + dolphin.getSecondDirection());
        }
        if (mooring instanceof Tendon tendon) {
            return "EA " + Text.number(tendon.getAxialStiffness()) + " N, pretension "
                    + Text.number(tendon.getPretension() / 1000) + " kN, to "
                    + InputTables.vector(tendon.getAnchor().toArray());
        }
        if (mooring instanceof CurveSpring spring) {
            return spring.getPoints().size() + " points, along " + spring.getDirection();
        }
        if (mooring instanceof Chain chain) {
            ChainType type = chain.getType();
            Catenary rest = Moorings.placement(chain, structure).atRest();
            return Text.number(chain.getLength(), 6) + " m of " + Text.number(type.getWeight()) + " N/m, EA "
                    + Text.number(type.getAxialStiffness()) + " N"
                    + (type.getFriction() > 0 ? ", friction " + Text.number(type.getFriction()) : "")
                    + chain.getSegments().stream()
                            .map(segment -> (segment.getClump() == 0
                                            ? ""
                                            : ", a " + (segment.getClump() > 0 ? "clump" : "buoy") + " of "
                                                    + Text.number(Math.abs(segment.getClump()) / 1000) + " kN")
                                    + ", then " + Text.number(segment.getLength(), 6) + " m of "
                                    + segment.getType().getName())
                            .collect(Collectors.joining())
                    + ", to " + InputTables.vector(chain.getAnchor().toArray()) + "; as laid "
                    + Text.number(rest.tension() / 1000)
                    + " kN, " + Text.number(rest.groundedLength(), 3) + " m on the seabed";
        }
        var force = (PlugInForce) mooring;
        return force.getModel()
                + force.getParameters().stream()
                        .map(parameter -> ", " + parameter.getName() + " " + Text.number(parameter.getValue()))
                        .collect(Collectors.joining());
    }

    /** The largest force of each mooring that has a capacity, against it. */
    public static List<Table> utilisation(Problem problem, List<ChannelStatistics> summary) {
        Map<String, ChannelStatistics> statistics = ResultChecks.byName(summary);
        List<List<String>> rows = new ArrayList<>();
        for (Mooring mooring : problem.moorings()) {
            Moorings.capacity(mooring).ifPresent(capacity -> {
                double force = ResultChecks.peak(statistics.get(Moorings.channel(mooring)));
                rows.add(List.of(
                        mooring.getName(),
                        Text.number(force / 1000),
                        Text.number(capacity / 1000),
                        Text.format("%.2f", force / capacity)));
                if (force > capacity) {
                    problem.warn("Mooring '" + mooring.getName() + "' carries " + Text.number(force / capacity, 3)
                            + " times its capacity.");
                }
            });
        }
        return rows.isEmpty()
                ? List.of()
                : List.of(new Table(
                        Topic.MOORINGS,
                        "Utilisation",
                        "No safety factor is applied.",
                        List.of("Mooring", "Largest force, kN", "Capacity, kN", "Utilisation"),
                        rows));
    }

    /** The curves of the fender types and tabulated springs. */
    public static List<Figure> figures(Problem problem) {
        Map<String, Polyline> curves = new LinkedHashMap<>();
        for (Mooring mooring : problem.moorings()) {
            Moorings.fenderType(mooring)
                    .ifPresent(type -> curves.put(
                            "Fender type " + type.getName()
                                    + (type.getHysteresis() + type.getFriction() > 0
                                            ? ", hysteresis " + Text.number(type.getHysteresis()) + ", friction "
                                                    + Text.number(type.getFriction())
                                            : ""),
                            Moorings.curve(type.getPoints())));
            if (mooring instanceof CurveSpring spring) {
                curves.put("Spring " + spring.getName(), Moorings.curve(spring.getPoints()));
            }
        }
        return curves.entrySet().stream()
                .map(entry -> new Figure(
                        Topic.MOORINGS,
                        "",
                        entry.getKey(),
                        "Displacement, m",
                        "Force, N",
                        List.of(new Figure.Curve(
                                "Force",
                                Figure.Style.LINE,
                                entry.getValue().x(),
                                entry.getValue().y()))))
                .toList();
    }
}
