package org.ukihashi.io.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.text.Lines;

/** NEMOH's Nemoh.cal, which is read by position and is the same in versions 2 and 3 as far as it is needed. */
final class NemohCase {
    /** One of NEMOH's motions or forces as one of our modes; the sign is -1 if its axis points backwards. */
    record Axis(int mode, double sign) {}

    final List<Axis> motions = new ArrayList<>();
    final List<Axis> forces = new ArrayList<>();
    final Map<Integer, double[]> centres = new HashMap<>();
    final LaggingLoad load;
    final int bodies;
    final int headings;

    NemohCase(Lines lines, CoefficientCollector into) {
        double density = numbers(lines, 1, "the density")[0];
        double gravity = numbers(lines, 1, "gravity")[0];
        LaggingLoad.stateWater(into, numbers(lines, 1, "the depth")[0], density, gravity);
        double[] point = numbers(lines, 2, "XEFF and YEFF");
        load = new LaggingLoad(into, point[0], point[1]);
        bodies = count(lines, "the number of bodies");
        into.setBodyCount(bodies);
        for (int body = 0; body < bodies; body++) {
            line(lines, "the name of a mesh");
            numbers(lines, 2, "the numbers of nodes and panels");
            axes(lines, body, motions);
            axes(lines, body, forces);
            for (int extra = count(lines, "the number of further lines"); extra > 0; extra--) {
                lines.next();
            }
        }
        centres.forEach(into::putReferencePoint);
        numbers(lines, 3, "the frequencies");
        headings = count(lines, "the number of headings");
    }

    private void axes(Lines lines, int body, List<Axis> into) {
        for (int left = count(lines, "the number of modes"); left > 0; left--) {
            double[] row = numbers(lines, 7, "a mode's type, axis and point");
            int[] along = IntStream.range(0, 3).filter(k -> row[1 + k] != 0).toArray();
            if (along.length != 1 || Math.abs(row[1 + along[0]]) != 1 || row[0] != 1 && row[0] != 2) {
                throw lines.error(
                        "the mode is no unit translation or rotation along x, y or z. Solve with the six rigid modes.");
            }
            double[] point = Arrays.copyOfRange(row, 4, 7);
            if (row[0] == 2 && !Arrays.equals(centres.computeIfAbsent(body, key -> point), point)) {
                throw lines.error(
                        "body " + (body + 1) + " has rotations about different points. Solve with one point for all.");
            }
            into.add(new Axis(Dof.COUNT * body + 3 * ((int) row[0] - 1) + along[0], row[1 + along[0]]));
        }
    }

    private static int count(Lines lines, String what) {
        return NumberStream.within(lines, numbers(lines, 1, what)[0], 0, 3601, what);
    }

    private static double[] numbers(Lines lines, int count, String what) {
        line(lines, what);
        return NumberStream.thisLine(lines, count, what);
    }

    private static void line(Lines lines, String what) {
        String line;
        do {
            line = lines.require(what).strip();
        } while (line.startsWith("--") || line.startsWith("!"));
    }
}
