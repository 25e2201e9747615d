package org.ukihashi.engine.drift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;

/**
 * A waterline in plan, in m, that runs with the water on its right. A station is the distance along it. Corners divide
 * it into sides.
 */
public final class Outline {
    /** A sharper turn than this, in rad, is a corner. */
    private static final double CORNER = Math.toRadians(40);

    private final List<Vector2D> points;
    private final double[] stations;
    private final boolean closed;
    private final List<Side> sides = new ArrayList<>();

    /** The stretch between two stations. */
    public record Side(double from, double to) {}

    private Outline(List<Vector2D> points, boolean closed) {
        this.points = points;
        this.closed = closed;
        stations = new double[points.size()];
        double from = 0;
        for (int i = 1; i < stations.length; i++) {
            stations[i] = stations[i - 1] + points.get(i).distance(points.get(i - 1));
            if (i == stations.length - 1 || isCorner(points.get(i - 1), points.get(i), points.get(i + 1))) {
                sides.add(new Side(from, stations[i]));
                from = stations[i];
            }
        }
    }

    /** A whole waterline from its points in either direction. The first may be repeated at the end. */
    public static Outline closed(double[] x, double[] y) {
        List<Vector2D> ring = distinct(x, y);
        if (ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1))) {
            ring.remove(ring.size() - 1);
        }
        int n = ring.size();
        requireNoCrossing(ring);
        double area = IntStream.range(0, n)
                .mapToDouble(i -> turn(ring.get(0), ring.get(i), ring.get((i + 1) % n)))
                .sum();
        if (area == 0) {
            throw new InputException(
                    "the outline encloses no area. List at least three points around the float, or use --open for one edge.");
        }
        if (area < 0) {
            Collections.reverse(ring);
        }
        int first = IntStream.range(0, n)
                .filter(i -> isCorner(ring.get((i + n - 1) % n), ring.get(i), ring.get((i + 1) % n)))
                .findFirst()
                .orElse(0);
        Collections.rotate(ring, -first);
        ring.add(ring.get(0));
        return new Outline(ring, true);
    }

    /** A part of a waterline, from its points in the direction that has the water on the right. */
    public static Outline open(double[] x, double[] y) {
        List<Vector2D> line = distinct(x, y);
        if (line.size() < 2) {
            throw new InputException("an open outline needs at least two different points.");
        }
        return new Outline(line, false);
    }

    private static List<Vector2D> distinct(double[] x, double[] y) {
        List<Vector2D> kept = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            if (i == 0 || x[i] != x[i - 1] || y[i] != y[i - 1]) {
                kept.add(new Vector2D(x[i], y[i]));
            }
        }
        return kept;
    }

    private static void requireNoCrossing(List<Vector2D> ring) {
        for (int i = 0; i < ring.size(); i++) {
            for (int j = i + 2; j < ring.size(); j++) {
                Vector2D a = ring.get(i);
                Vector2D b = ring.get(i + 1);
                Vector2D c = ring.get(j);
                Vector2D d = ring.get((j + 1) % ring.size());
                double rounding = -1e-12 * a.distanceSq(b) * c.distanceSq(d);
                if (turn(a, b, c) * turn(a, b, d) < rounding && turn(c, d, a) * turn(c, d, b) < rounding) {
                    throw new InputException("the outline crosses itself after the point (" + Text.number(a.getX())
                            + ", " + Text.number(a.getY()) + "). List the points in their order around the float.");
                }
            }
        }
    }

    /** Twice the triangle's area, positive if it is anticlockwise. */
    private static double turn(Vector2D a, Vector2D b, Vector2D c) {
        return (b.getX() - a.getX()) * (c.getY() - a.getY()) - (b.getY() - a.getY()) * (c.getX() - a.getX());
    }

    private static boolean isCorner(Vector2D before, Vector2D at, Vector2D after) {
        return Vector2D.angle(at.subtract(before), after.subtract(at)) > CORNER;
    }

    public double length() {
        return stations[stations.length - 1];
    }

    public boolean isClosed() {
        return closed;
    }

    /** Whether it is closed and has no corner, so that its one side joins itself smoothly. */
    public boolean isRound() {
        return closed && sides.size() == 1 && !isCorner(points.get(points.size() - 2), points.get(0), points.get(1));
    }

    public List<Side> sides() {
        return Collections.unmodifiableList(sides);
    }

    /** The stations of its points. */
    public double[] stations() {
        return stations.clone();
    }

    /** The point at a station. */
    public Vector2D point(double station) {
        int i = segment(station);
        double share = (station - stations[i]) / (stations[i + 1] - stations[i]);
        return new Vector2D(1 - share, points.get(i), share, points.get(i + 1));
    }

    /** nx, ny and x·ny − y·nx at a station, with n the unit normal from the body into the water. */
    double[] normal(double station) {
        int i = segment(station);
        Vector2D along = points.get(i + 1).subtract(points.get(i)).normalize();
        return new double[] {along.getY(), -along.getX(), -point(station).dotProduct(along)};
    }

    /** The station that is nearest to a point. */
    public double station(Vector2D point) {
        double best = 0;
        for (int i = 0; i + 1 < stations.length; i++) {
            double length = stations[i + 1] - stations[i];
            double along =
                    point.subtract(points.get(i)).dotProduct(points.get(i + 1).subtract(points.get(i))) / length;
            double station = stations[i] + Math.max(0, Math.min(length, along));
            if (point(station).distance(point) < point(best).distance(point)) {
                best = station;
            }
        }
        return best;
    }

    private int segment(double station) {
        int found = Arrays.binarySearch(stations, station);
        return Math.max(0, Math.min(stations.length - 2, found < 0 ? -found - 2 : found));
    }
}
