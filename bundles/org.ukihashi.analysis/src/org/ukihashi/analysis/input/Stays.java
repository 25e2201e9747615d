package org.ukihashi.analysis.input;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.concept.chain.Steel;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.statics.SaggingStay;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Stay;

/** Turns the model's stays into bars of the frame. */
public final class Stays {

    /** A bar is a beam whose ends take no moment. */
    private static final Set<Integer> PINNED = Set.of(3, 4, 5, 9, 10, 11);

    private Stays() {}

    /** The model's stays. */
    public static List<Stay> of(Bridge bridge) {
        return bridge.getFrame() == null ? List.of() : bridge.getFrame().getStays();
    }

    /** Its mass, kg/m. */
    public static double mass(Stay stay) {
        return stay.isSetMass() ? stay.getMass() : Steel.DENSITY * stay.getArea();
    }

    /** The cable between nodes at the given positions in m. */
    public static SaggingStay cable(Stay stay, Map<Integer, double[]> nodes) {
        double[] span = Matrices.plus(nodes.get(stay.getTo()), -1, nodes.get(stay.getFrom()));
        double gravity = ((Bridge) EcoreUtil.getRootContainer(stay)).getSite().getGravity();
        return new SaggingStay(
                Matrices.norm(span),
                Math.hypot(span[0], span[1]),
                stay.getArea(),
                stay.getElasticModulus(),
                stay.isSetSagWeight() ? stay.getSagWeight() : gravity * mass(stay));
    }

    /** The bar, with Ernst's tangent modulus at a pretension in N. */
    public static Frame.Beam bar(Stay stay, Map<Integer, double[]> nodes, double pretension) {
        SaggingStay cable = cable(stay, nodes);
        if (cable.chord() == 0) {
            throw new ElementException(stay, "its two nodes are at the same place.");
        }
        double[] span = Matrices.plus(nodes.get(stay.getTo()), -1, nodes.get(stay.getFrom()));
        double modulus = cable.tangentModulus(pretension);
        double moment = stay.getArea() * stay.getArea() / (4 * Math.PI);
        var section = new Frame.Section(
                stay.getArea(), moment, moment, 2 * moment, 0, 0, modulus, modulus / 2.6, mass(stay), 0);
        double[] towardsY =
                cable.reach() < 1e-6 * cable.chord() ? new double[] {0, 1, 0} : new double[] {-span[1], span[0], 0};
        return new Frame.Beam(
                stay.getId(), new double[] {0, 1}, stay.getFrom(), stay.getTo(), section, towardsY, PINNED, 0);
    }
}
