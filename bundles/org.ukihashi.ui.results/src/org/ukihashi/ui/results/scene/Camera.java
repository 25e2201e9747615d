package org.ukihashi.ui.results.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How the scene is looked at. Zooming changes the lens and not the distance, so nothing ever gets behind the eye.
 *
 * @param azimuth the direction of sight, rad anticlockwise from +Y
 * @param elevation how far the sight dips below the horizontal, rad
 * @param target the point in the middle of the picture, m
 * @param distance from the eye to the target, m
 * @param width how much is seen across at the target at least, m
 * @param height how much is seen upwards at the target at least, m
 */
public record Camera(double azimuth, double elevation, Vector3D target, double distance, double width, double height) {
    /** Turned by the given angles in rad, but not past looking straight down or up. */
    public Camera turned(double around, double down) {
        double dip = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + down));
        return new Camera(azimuth + around, dip, target, distance, width, height);
    }

    /** Magnified by the factor, within reason. */
    public Camera zoomed(double factor) {
        double bounded = Math.max(width / (4 * distance), Math.min(factor, 2000 * width / distance));
        return new Camera(azimuth, elevation, target, distance, width / bounded, height / bounded);
    }

    /** With the picture dragged to the right and downwards by lengths in m at the target. */
    public Camera dragged(double across, double down) {
        return new Camera(azimuth, elevation, target.add(-across, right()).add(down, up()), distance, width, height);
    }

    /** The length in m at the target of one pixel of a picture of the given size. */
    public double metresPerPixel(int pixelsAcross, int pixelsUp) {
        return Math.max(width / pixelsAcross, height / pixelsUp);
    }

    /** The unit vector that points to the right in the picture. */
    public Vector3D right() {
        return new Vector3D(Math.cos(azimuth), Math.sin(azimuth), 0);
    }

    /** The unit vector that points upwards in the picture. */
    public Vector3D up() {
        return right().crossProduct(sight());
    }

    Vector3D sight() {
        return new Vector3D(azimuth + Math.PI / 2, -elevation);
    }

    /** The perspective of a picture of the given size in pixels. */
    public Projection projection(int pixelsAcross, int pixelsUp) {
        return new Projection(
                target.add(-distance, sight()),
                right(),
                up(),
                sight(),
                distance / metresPerPixel(pixelsAcross, pixelsUp),
                pixelsAcross / 2.0,
                pixelsUp / 2.0);
    }

    /**
     * Turns points in m into pixels.
     *
     * @param focal the lens's focal length, pixels
     */
    public record Projection(
            Vector3D eye, Vector3D right, Vector3D up, Vector3D sight, double focal, double middleX, double middleY) {
        /** The point as a vertex of a {@link Raster}: x and y in pixels come first. */
        public double[] of(Vector3D point) {
            double x = point.getX() - eye.getX();
            double y = point.getY() - eye.getY();
            double z = point.getZ() - eye.getZ();
            // A great scale factor can throw a point past the eye.
            double nearness = 1 / Math.max(1e-3, along(sight, x, y, z));
            return new double[] {
                middleX + focal * nearness * along(right, x, y, z),
                middleY - focal * nearness * along(up, x, y, z),
                nearness,
                0
            };
        }

        private static double along(Vector3D axis, double x, double y, double z) {
            return axis.getX() * x + axis.getY() * y + axis.getZ() * z;
        }
    }
}
