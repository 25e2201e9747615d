package org.ukihashi.panel;

import java.util.List;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.panel.mesh.Panel;

/** The stiffness of buoyancy, without the weight's terms. */
final class Hydrostatics {
    private Hydrostatics() {}

    /** C[i][j] = −ρg ∫ wᵢ (uⱼ · n) dS for modes that keep the volume of each part, as rigid sections do. */
    static double[][] stiffness(List<Panel> panels, HullModes modes, Water water) {
        int count = modes.count();
        double[][] stiffness = new double[count][count];
        for (int p = 0; p < panels.size(); p++) {
            int index = p;
            double[] normal = panels.get(p).normal();
            double[] sums = panels.get(p).integral(point -> {
                double[] shapes = modes.swing(index, point);
                double[] products = new double[count * count];
                for (int j = 0; j < count; j++) {
                    double outwards = Kernels.SCALAR.dot(shapes, 3 * j, normal, 0, 3);
                    for (int i = 0; i < count; i++) {
                        products[i * count + j] = shapes[3 * i + 2] * outwards;
                    }
                }
                return products;
            });
            for (int i = 0; i < sums.length; i++) {
                stiffness[i / count][i % count] -= water.density() * water.gravity() * sums[i];
            }
        }
        return stiffness;
    }
}
