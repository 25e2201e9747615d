package org.ukihashi.io.nastran.frame;

/**
 * The geometry of a cross-section, in the deck's units. NASTRAN's plane 1 is the element's x-y plane.
 *
 * @param i1 the second moment for bending in plane 1, which is about z
 * @param i2 that for bending in plane 2
 * @param k1 the shear area along y over the area; 0 for no shear deformation
 * @param k2 the same along z
 */
record Shape(double area, double i1, double i2, double torsion, double k1, double k2) {}
