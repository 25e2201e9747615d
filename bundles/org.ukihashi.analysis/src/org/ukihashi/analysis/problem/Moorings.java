package org.ukihashi.analysis.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.spi.ForceModel;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.ForceLaw;
import org.ukihashi.engine.effect.LawEffect;
import org.ukihashi.engine.mooring.CatenaryLine;
import org.ukihashi.engine.mooring.CurveLaw;
import org.ukihashi.engine.mooring.FenderLaw;
import org.ukihashi.engine.mooring.LineLaw;
import org.ukihashi.engine.mooring.LinearSpring;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.CurvePoint;
import org.ukihashi.model.CurveSpring;
import org.ukihashi.model.Fender;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.PlugInForce;
import org.ukihashi.model.Spring;
import org.ukihashi.model.value.Xyz;

/** Turns the model's moorings into effects. */
public final class Moorings {
    private Moorings() {}

    /** The moorings of a set, of every kind. */
    public static List<Mooring> of(MooringSet set) {
        return set.eContents().stream()
                .filter(Mooring.class::isInstance)
                .map(Mooring.class::cast)
                .toList();
    }

    /** The name of the channel that reports a mooring's force. */
    public static String channel(Mooring mooring) {
        return "mooring." + mooring.getName() + ".force";
    }

    /** The effect of a mooring, or an {@link ElementException}. */
    public static Effect effect(Mooring mooring, Structure structure, Bridge bridge) {
        Attachment node = structure.node(mooring, mooring.getNode());
        Attachment point = node.shifted(mooring.getOffset().toArray());
        Optional<String> channel = Optional.of(channel(mooring));
        if (mooring instanceof Spring spring) {
            return new LinearSpring(
                    along(point, spring.getDirection(), spring.isRotational()),
                    channel(mooring),
                    spring.isRotational() ? "N m" : "N",
                    spring.getStiffness(),
                    spring.getDamping(),
                    bridge.getModes() != null && bridge.getModes().isIncludesLinearMoorings());
        }
        if (mooring instanceof Fender fender) {
            var law = new FenderLaw(curve(fender.getType().getPoints()), fender.getGap());
            return new LawEffect(along(point, fender.getDirection(), false), path -> law, channel);
        }
        if (mooring instanceof CurveSpring spring) {
            var law = new CurveLaw(curve(spring.getPoints()));
            return new LawEffect(along(point, spring.getDirection(), false), path -> law, channel);
        }
        if (mooring instanceof Chain chain) {
            LineLaw.Placement placement = placement(chain, structure);
            return new LawEffect(node, path -> new LineLaw(placement, path), channel);
        }
        var force = (PlugInForce) mooring;
        return ElementException.within(force, () -> {
            PlugIn plugIn = PlugIn.named("forceModels", force.getModel());
            Map<String, Double> parameters = plugIn.parameters(force.getParameters());
            ForceModel model = plugIn.instance(ForceModel.class);
            Function<CodePath, ForceLaw> laws =
                    path -> new GuardedLaw(plugIn.call(() -> model.create(parameters)), plugIn);
            laws.apply(CodePath.TUNED); // Bad parameters are refused here, where the element is known.
            return new LawEffect(point, laws, channel);
        });
    }

    /** Where a chain runs, or an {@link ElementException} if it cannot be laid so. */
    public static LineLaw.Placement placement(Chain chain, Structure structure) {
        double[] arm = chain.getOffset().toArray();
        double[] fairlead = Matrices.plus(structure.position(chain, chain.getNode()), 1, arm);
        ChainType type = chain.getType();
        var segment = new CatenaryLine.Segment(
                chain.getLength(), type.getWeight(), type.getAxialStiffness(), type.getFriction(), 0);
        var placement = new LineLaw.Placement(
                chain.getName(),
                new CatenaryLine(List.of(segment), chain.isSeabed()),
                arm,
                Matrices.plus(chain.getAnchor().toArray(), -1, fairlead),
                ((MooringSet) chain.eContainer()).isArmsTurn());
        return ElementException.within(chain, () -> {
            placement.check();
            return placement;
        });
    }

    /** A direction as a vector of unit length. */
    public static double[] unit(Xyz direction) {
        return Matrices.scaled(1 / Matrices.norm(direction.toArray()), direction.toArray());
    }

    private static Attachment along(Attachment point, Xyz direction, boolean rotation) {
        double[] weights = new double[Dof.COUNT];
        System.arraycopy(unit(direction), 0, weights, rotation ? 3 : 0, 3);
        return point.along(weights);
    }

    /** Force against displacement. */
    public static Polyline curve(List<CurvePoint> points) {
        return new Polyline(
                points.stream().mapToDouble(CurvePoint::getDisplacement).toArray(),
                points.stream().mapToDouble(CurvePoint::getForce).toArray());
    }
}
