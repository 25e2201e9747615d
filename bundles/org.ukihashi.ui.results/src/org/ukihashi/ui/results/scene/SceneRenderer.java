package org.ukihashi.ui.results.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Ticks;

/** Draws one shot: sky, seabed and structure, then the water over them. */
public final class SceneRenderer {
    private static final int SKY = 0xDCE9F5;
    private static final int HORIZON = 0xFBFCFD;
    private static final int SEABED = 0xC4C7AC;
    private static final int SEABED_SIDE = 0xA89873;
    private static final int SEABED_GRID = 0x50806F48;
    private static final int WATER_SIDE = 0x8C2479B5;
    private static final int SHADOW = 0x1A2633;
    private static final int MARKED = 0xFF9F1A;

    /** A coloured beam is at least so many pixels thick, as that of a long bridge would be a hair. */
    private static final double BOLD = 4;

    private static final Vector3D SUN = new Vector3D(-0.3, -0.55, 0.78).normalize();

    /** From a slope that faces away from the sun to one that faces it. */
    private static final int[] WATER = IntStream.range(0, 128)
            .map(i -> (0xC6 - i / 8) << 24
                    | (i < 64 ? Raster.mix(0x14578C, 0x3F97D4, 4 * i) : Raster.mix(0x3F97D4, 0xC9E8FA, 4 * (i - 64))))
            .toArray();

    private final Shot shot;
    private final Raster raster;
    private final Camera.Projection projection;
    private final double lineScale;

    private SceneRenderer(Shot shot, Raster raster, int samples) {
        this.shot = shot;
        this.raster = raster;
        lineScale = samples;
        projection = shot.camera().projection(samples * shot.width(), samples * shot.height());
        raster.clear(samples * shot.width(), samples * shot.height(), SKY, HORIZON);
    }

    /**
     * Red, green and blue of each pixel, row by row.
     *
     * @param raster a workspace, which one thread may use again and again
     * @param smooth whether to take four samples to a pixel
     */
    public static byte[] render(Shot shot, Raster raster, boolean smooth) {
        var renderer = new SceneRenderer(shot, raster, smooth ? 2 : 1);
        // Colours that mean something could not be read through the water, or against it.
        boolean plain = shot.colouring().legend().isEmpty();
        if (plain) {
            renderer.seabed();
        }
        renderer.structure();
        if (plain) {
            renderer.water();
        }
        return raster.bytes(smooth);
    }

    private void seabed() {
        Bounds water = shot.scene().water();
        double level = water.low().getZ();
        if (!shot.scene().hasSeabed() || projection.eye().getZ() < level) {
            return;
        }
        // It lies a little low, so that the chains on it stay in sight.
        double top = level - 0.0005 * water.size();
        double base = level - 0.008 * water.size();
        raster.polygon(
                Raster.OPAQUE | SEABED,
                IntStream.range(0, 4)
                        .mapToObj(i -> projection.of(water.corner(i, top)))
                        .toArray(double[][]::new));
        for (int i = 0; i < 4; i++) {
            raster.polygon(
                    Raster.OPAQUE | Raster.mix(SEABED_SIDE, SHADOW, i % 2 * 40),
                    projection.of(water.corner(i, top)),
                    projection.of(water.corner(i + 1, top)),
                    projection.of(water.corner(i + 1, base)),
                    projection.of(water.corner(i, base)));
        }
        var plain = new Axis("", "");
        double lines = 20 / water.size();
        Vector3D low = water.low();
        Vector3D high = water.high();
        for (double x : Ticks.of(plain, low.getX(), high.getX(), (int) (lines * (high.getX() - low.getX())))
                .values()) {
            raster.line(
                    projection.of(new Vector3D(x, low.getY(), top)),
                    projection.of(new Vector3D(x, high.getY(), top)),
                    lineScale,
                    SEABED_GRID);
        }
        for (double y : Ticks.of(plain, low.getY(), high.getY(), (int) (lines * (high.getY() - low.getY())))
                .values()) {
            raster.line(
                    projection.of(new Vector3D(low.getX(), y, top)),
                    projection.of(new Vector3D(high.getX(), y, top)),
                    lineScale,
                    SEABED_GRID);
        }
    }

    private void structure() {
        BridgeMesh mesh = shot.scene().mesh();
        List<Vector3D> points = mesh.positions(shot.coordinates());
        double[][] vertices = points.stream().map(projection::of).toArray(double[][]::new);
        for (BridgeMesh.Piece piece : mesh.pieces()) {
            boolean marked = shot.marked().contains(piece.owner());
            boolean coloured = !shot.colouring().legend().isEmpty();
            int colour = marked && !coloured
                    ? MARKED
                    : shot.colouring().colours().getOrDefault(piece.owner(), piece.colour());
            int[] corners = piece.corners();
            if (piece.thickness() > 0) {
                for (int i = 1; i < corners.length; i++) {
                    raster.line(
                            vertices[corners[i - 1]],
                            vertices[corners[i]],
                            Math.max(1, piece.thickness() * lineScale * (marked ? 2.5 : 1)),
                            Raster.OPAQUE | colour);
                }
            } else {
                if (piece.owner().startsWith("beam ")
                        && shot.colouring().colours().containsKey(piece.owner())) {
                    outline(corners, vertices, BOLD, colour);
                }
                int lit = lit(colour, points.get(corners[0]), points.get(corners[1]), points.get(corners[2]));
                raster.polygon(
                        Raster.OPAQUE | lit,
                        IntStream.of(corners).mapToObj(i -> vertices[i]).toArray(double[][]::new));
            }
        }
    }

    /** Lines around a face, of a thickness in pixels.  */
    private void outline(int[] corners, double[][] vertices, double thickness, int colour) {
        for (int i = 0; i < corners.length; i++) {
            raster.line(
                    vertices[corners[i]],
                    vertices[corners[(i + 1) % corners.length]],
                    thickness * lineScale,
                    Raster.OPAQUE | colour);
        }
    }

    /** Diffuse light from the sun and a little from the eye, on whichever side of the face is seen. */
    private int lit(int colour, Vector3D a, Vector3D b, Vector3D c) {
        Vector3D normal = b.subtract(a).crossProduct(c.subtract(a));
        double length = Math.max(1e-30, normal.getNorm());
        double facing = -normal.dotProduct(projection.sight()) / length;
        double sun = Math.signum(normal.dotProduct(projection.eye().subtract(a))) * normal.dotProduct(SUN) / length;
        return Raster.mix(SHADOW, colour, (int)
                (256 * Math.min(1, 0.5 + 0.5 * Math.max(0, sun) + 0.18 * Math.abs(facing))));
    }

    private void water() {
        SeaSurface sea = shot.scene().sea();
        float[][] elevations = sea.elevations(shot.time());
        int rows = elevations.length;
        int columns = elevations[0].length;
        double scale = shot.scene().waveScale(shot.scale());
        // The shading follows the slope as a share of its usual size, so that a low swell shows as well as a storm.
        double contrast = sea.slope() > 0 ? 0.17 / sea.slope() : 0;
        double[][][] grid = new double[rows][columns][];
        for (int j = 0; j < rows; j++) {
            int south = Math.max(0, j - 1);
            int north = Math.min(rows - 1, j + 1);
            for (int i = 0; i < columns; i++) {
                int west = Math.max(0, i - 1);
                int east = Math.min(columns - 1, i + 1);
                double slopeX = (elevations[j][east] - elevations[j][west]) / (sea.x(east) - sea.x(west));
                double slopeY = (elevations[north][i] - elevations[south][i]) / (sea.y(north) - sea.y(south));
                grid[j][i] = projection.of(new Vector3D(sea.x(i), sea.y(j), scale * elevations[j][i]));
                grid[j][i][3] = 0.52 + contrast * (0.55 * slopeX + 0.83 * slopeY);
            }
        }
        for (int i = 1; i < columns; i++) {
            side(grid, i - 1, 0, i, 0);
            side(grid, i - 1, rows - 1, i, rows - 1);
        }
        for (int j = 1; j < rows; j++) {
            side(grid, 0, j - 1, 0, j);
            side(grid, columns - 1, j - 1, columns - 1, j);
        }
        for (int j = 1; j < rows; j++) {
            for (int i = 1; i < columns; i++) {
                raster.triangle(grid[j - 1][i - 1], grid[j - 1][i], grid[j][i], WATER);
                raster.triangle(grid[j - 1][i - 1], grid[j][i], grid[j][i - 1], WATER);
            }
        }
    }

    /** A strip of the block's side, from two points of the surface down. */
    private void side(double[][][] grid, int column, int row, int nextColumn, int nextRow) {
        SeaSurface sea = shot.scene().sea();
        double bottom = shot.scene().water().low().getZ();
        raster.polygon(
                WATER_SIDE,
                grid[row][column],
                grid[nextRow][nextColumn],
                projection.of(new Vector3D(sea.x(nextColumn), sea.y(nextRow), bottom)),
                projection.of(new Vector3D(sea.x(column), sea.y(row), bottom)));
    }
}
