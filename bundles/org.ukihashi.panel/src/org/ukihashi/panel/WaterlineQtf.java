package org.ukihashi.panel;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.panel.mesh.Mesh;
import org.ukihashi.panel.mesh.Panel;

/**
 * The difference-frequency QTF of a shallow float from the relative elevation ξ at its waterline:
 * Fmn = −(ρg/4) ∮ ξm conj(ξn) n dC (Kato et al. 2003, eq. 25). It has surge, sway, and yaw about the mesh's origin.
 */
public final class WaterlineQtf {
    /** Keeps the file within what the readers take. */
    private static final long MOST_ROWS = 500_000;

    private static final int[] WAMIT_MODES = {1, 2, 6};

    private final PanelSolver.Request request;
    private final List<Edge> edges = new ArrayList<>();
    /** ξ per metre of wave amplitude with exp(+iωt): [frequency][heading][edge]. */
    private final Complex[][][] elevations;

    /**
     * The top of a panel at the waterline.
     *
     * @param depth of the panel's centre, m
     * @param normal nx, ny and x·ny − y·nx, times its length
     * @param shapes the modes at its middle, as {@link HullModes#at} gives them
     */
    private record Edge(int panel, double depth, double[] normal, double[] shapes) {}

    /** Throws an {@link InputException} if the hull has no waterline or the table would be too large. */
    public WaterlineQtf(Mesh mesh, HullModes modes, PanelSolver.Request request) {
        this.request = request;
        long count = request.omegas().length;
        long rows =
                count * (count + 1) / 2 * request.headings().length * request.headings().length * WAMIT_MODES.length;
        if (count < 2 || rows > MOST_ROWS) {
            throw new InputException("a QTF needs at least two frequencies, and may have " + MOST_ROWS + " rows. These "
                    + count + " frequencies and " + request.headings().length + " headings give " + rows + ".");
        }
        List<Panel> panels = mesh.whole();
        for (int p = 0; p < panels.size(); p++) {
            Panel panel = panels.get(p);
            for (int i = 0; i < panel.corners().length; i++) {
                double[] a = panel.corners()[i];
                double[] b = panel.corners()[(i + 1) % panel.corners().length];
                // Flattening a warped panel moves its top a little off the surface.
                if (Math.min(a[2], b[2]) > 0.1 * panel.centre()[2]) {
                    // Corners run anticlockwise seen from the water, which puts the water on the top edge's left.
                    double nx = a[1] - b[1];
                    double ny = b[0] - a[0];
                    double[] middle = {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, 0};
                    edges.add(new Edge(
                            p,
                            -panel.centre()[2],
                            new double[] {nx, ny, middle[0] * ny - middle[1] * nx},
                            modes.at(p, middle)));
                }
            }
        }
        if (edges.isEmpty()) {
            throw new InputException("the hull has no waterline, so it has no QTF from relative elevation.");
        }
        elevations = new Complex[request.omegas().length][request.headings().length][edges.size()];
    }

    /**
     * Takes the solution at one frequency.
     *
     * @param deep K = ω²/g, rad/m
     * @param potentials as {@link BoundaryEquations#solve} gives them, with exp(−iωt)
     * @param motions with exp(+iωt): [real, imaginary][heading][mode]
     */
    void take(int frequency, double deep, double[][][] potentials, double[][][] motions) {
        for (int h = 0; h < request.headings().length; h++) {
            int modes = motions[0][h].length;
            for (int e = 0; e < edges.size(); e++) {
                Edge edge = edges.get(e);
                int p = edge.panel();
                // ∂φ/∂z = Kφ carries the potential from the panel's centre up to the surface.
                double rise = Math.exp(deep * edge.depth());
                Complex xi = new Complex(potentials[0][modes + h][p], -potentials[1][modes + h][p]).multiply(rise);
                for (int m = 0; m < modes; m++) {
                    Complex relative = new Complex(potentials[0][m][p], -potentials[1][m][p])
                            .multiply(deep * rise)
                            .subtract(edge.shapes()[3 * m + 2]);
                    xi = xi.add(relative.multiply(new Complex(motions[0][h][m], motions[1][h][m])));
                }
                elevations[frequency][h][e] = xi;
            }
        }
    }

    /** The text of a WAMIT .12d file with a length scale of 1 m: one triangle of frequencies, for every pair of headings. */
    public String wamitText() {
        double[] omegas = request.omegas();
        double[] headings = request.headings();
        var text = new StringBuilder();
        for (int m = 0; m < omegas.length; m++) {
            for (int n = 0; n <= m; n++) {
                for (int pair = 0; pair < headings.length * headings.length; pair++) {
                    int first = pair / headings.length;
                    int second = pair % headings.length;
                    String start = Text.format(
                            "%14.6E %14.6E %14.6E %14.6E",
                            2 * Math.PI / omegas[m],
                            2 * Math.PI / omegas[n],
                            Math.toDegrees(headings[first]),
                            Math.toDegrees(headings[second]));
                    for (int i = 0; i < WAMIT_MODES.length; i++) {
                        text.append(start)
                                .append(WamitFiles.load(
                                        WAMIT_MODES[i], integral(elevations[m][first], elevations[n][second], i)));
                    }
                }
            }
        }
        return text.toString();
    }

    /** Eq. 25 over ρg. */
    private Complex integral(Complex[] first, Complex[] second, int component) {
        Complex sum = Complex.ZERO;
        for (int e = 0; e < edges.size(); e++) {
            sum = sum.add(first[e].multiply(second[e].conjugate())
                    .multiply(-edges.get(e).normal()[component] / 4));
        }
        return sum;
    }
}
