package org.ukihashi.ui.results.scene;

import java.util.Comparator;
import java.util.Optional;
import org.ukihashi.ui.results.Part;

/** Finds the part under a pixel of a shot. */
public final class Picking {
    /** The parts of a long bridge are a few pixels wide, so one is picked from this far beside it. */
    private static final double REACH = 6;

    private record Hit(String owner, double away, double nearness) {}

    private Picking() {}

    /** Of the parts that cover the pixel, the nearest to the eye; or else the one that lies closest beside it. */
    public static Optional<Part> at(Shot shot, double x, double y) {
        BridgeMesh mesh = shot.scene().mesh();
        Camera.Projection projection = shot.camera().projection(shot.width(), shot.height());
        double[][] vertices =
                mesh.positions(shot.coordinates()).stream().map(projection::of).toArray(double[][]::new);
        return mesh.pieces().stream()
                .filter(piece -> !piece.owner().isEmpty())
                .map(piece -> hit(piece, vertices, x, y))
                .filter(hit -> hit.away() <= REACH)
                .min(Comparator.comparingDouble(Hit::away).thenComparingDouble(hit -> -hit.nearness()))
                .map(hit -> new Part(hit.owner()));
    }

    private static Hit hit(BridgeMesh.Piece piece, double[][] vertices, double x, double y) {
        int[] corners = piece.corners();
        boolean polygon = piece.thickness() == 0;
        boolean inside = false;
        double away = Double.POSITIVE_INFINITY;
        double nearness = 0;
        for (int i = 0; i < corners.length - (polygon ? 0 : 1); i++) {
            double[] a = vertices[corners[i]];
            double[] b = vertices[corners[(i + 1) % corners.length]];
            double dx = b[0] - a[0];
            double dy = b[1] - a[1];
            double share =
                    Math.max(0, Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / Math.max(1e-12, dx * dx + dy * dy)));
            double distance = Math.hypot(a[0] + share * dx - x, a[1] + share * dy - y);
            if (distance < away) {
                away = distance;
                nearness = a[2] + share * (b[2] - a[2]);
            }
            // A point is inside a polygon if a ray from it crosses an odd number of edges.
            inside ^= a[1] > y != b[1] > y && x < a[0] + dx * (y - a[1]) / dy;
        }
        return new Hit(piece.owner(), polygon && inside ? 0 : away, nearness);
    }
}
