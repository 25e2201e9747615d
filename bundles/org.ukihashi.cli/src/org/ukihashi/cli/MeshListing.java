package org.ukihashi.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import org.ukihashi.io.ImportedMesh;

/** Prints the panels of a hull. */
final class MeshListing extends FileListing {
    MeshListing(PrintWriter out) {
        super(out);
    }

    void print(String format, ImportedMesh mesh, boolean everyValue) {
        if (everyValue) {
            printValues(mesh);
            return;
        }
        fact("Format", format);
        fact(
                "Panels",
                mesh.panels().size()
                        + (mesh.mirroredInX() ? ", mirrored in x = 0" : "")
                        + (mesh.mirroredInY() ? ", mirrored in y = 0" : ""));
        fact("Extent, m", extent(mesh.panels().stream().flatMap(Arrays::stream).toList()));
    }

    private void printValues(ImportedMesh mesh) {
        row("quantity", "panel", "vertex", "axis", "value");
        row("panels", "", "", "", mesh.panels().size());
        row("mirrored", "", "", 1, mesh.mirroredInX() ? 1 : 0);
        row("mirrored", "", "", 2, mesh.mirroredInY() ? 1 : 0);
        for (int p = 0; p < mesh.panels().size(); p++) {
            double[][] panel = mesh.panels().get(p);
            for (int k = 0; k < 3 * panel.length; k++) {
                row("coordinate", p + 1, k / 3 + 1, k % 3 + 1, panel[k / 3][k % 3]);
            }
        }
    }
}
