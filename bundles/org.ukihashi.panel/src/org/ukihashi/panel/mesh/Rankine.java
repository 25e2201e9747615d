package org.ukihashi.panel.mesh;

/** The integrals of 1/r and of its normal derivative over a flat panel: exact nearby, and as a point far away. */
public final class Rankine {
    /** Beyond this many radii a panel acts as a point, to about 0.1 %. */
    private static final double FAR = 10;

    private Rankine() {}

    /** Writes ∫ dS/r and ∫ ∂(1/r)/∂n dS, with n the panel's normal, as seen from a point; the second is 0 in its plane. */
    public static void integrate(Panel panel, double x, double y, double z, double[] result) {
        double dx = x - panel.centre()[0];
        double dy = y - panel.centre()[1];
        double dz = z - panel.centre()[2];
        double[] n = panel.normal();
        double height = dx * n[0] + dy * n[1] + dz * n[2];
        double square = dx * dx + dy * dy + dz * dz;
        if (square > FAR * FAR * panel.radius() * panel.radius()) {
            result[0] = panel.area() / Math.sqrt(square);
            result[1] = result[0] * height / square;
            return;
        }
        double depth = Math.abs(height);
        double source = 0;
        double angle = 0;
        double[][] corners = panel.corners();
        for (int i = 0; i < corners.length; i++) {
            double[] a = corners[i];
            double[] b = corners[i + 1 == corners.length ? 0 : i + 1];
            double ax = a[0] - x;
            double ay = a[1] - y;
            double az = a[2] - z;
            double bx = b[0] - x;
            double by = b[1] - y;
            double bz = b[2] - z;
            double ra = Math.sqrt(ax * ax + ay * ay + az * az);
            double rb = Math.sqrt(bx * bx + by * by + bz * bz);
            double dot = ax * bx + ay * by + az * bz;
            double length = Math.sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay) + (bz - az) * (bz - az));
            // Twice the signed area of the triangle that the edge makes with the point's foot on the plane.
            double twice = n[0] * (ay * bz - az * by) + n[1] * (az * bx - ax * bz) + n[2] * (ax * by - ay * bx);
            if (ra + rb > length * (1 + 1e-12)) {
                source += twice / length * Math.log((ra + rb + length) / (ra + rb - length));
            }
            angle += 2 * Math.atan2(twice, ra * rb + dot + depth * (ra + rb));
        }
        result[0] = source - depth * angle;
        result[1] = depth < 1e-9 * panel.radius() ? 0 : Math.copySign(1, height) * angle;
    }
}
