package org.ukihashi.analysis.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Output;
import org.ukihashi.model.Vehicle;
import org.ukihashi.model.value.Ids;

/** The nodes over which vehicles drive. */
public final class Roads {
    private Roads() {}

    /** The nodes that a vehicle lists, or else those of the output's girder. */
    public static List<Integer> listed(Vehicle vehicle) {
        Output output = ((Bridge) EcoreUtil.getRootContainer(vehicle)).getOutput();
        Ids nodes = vehicle.getNodes() != null || output == null ? vehicle.getNodes() : output.getGirder();
        return nodes == null ? List.of() : nodes.values();
    }

    /** The listed nodes, and between them those of the beams that lead from each to the next. */
    public static List<Integer> along(List<Integer> listed, BeamSections beams) {
        List<Integer> nodes = new ArrayList<>();
        Set<Integer> known = beams.frame().nodes().keySet();
        for (int i = 0; i < listed.size(); i++) {
            if (i > 0 && known.contains(listed.get(i - 1)) && known.contains(listed.get(i))) {
                List<Integer> row = beams.row(listed.get(i - 1), listed.get(i));
                nodes.addAll(row.size() > 2 ? row.subList(1, row.size() - 1) : List.of());
            }
            nodes.add(listed.get(i));
        }
        return nodes;
    }
}
