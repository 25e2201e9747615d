package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.panel.mesh.Hulls;
import org.ukihashi.panel.mesh.Mesh;
import org.ukihashi.panel.mesh.MeshChecks;
import org.ukihashi.panel.mesh.Panel;

/** Meshes that the panel solver refuses or warns of. */
class MeshChecksTest {
    @TempDir
    Path folder;

    @Test
    void aBadMeshIsRefusedByItsFault() {
        var water = new Water(20, 1025, 9.80665);
        List<double[][]> box = Hulls.rounded(10, 10, 4, 0, 2, true).whole().stream()
                .map(Panel::corners)
                .toList();
        UnaryOperator<double[][]> flip = c -> new double[][] {c[3], c[2], c[1], c[0]};
        Map.of(
                        "normals point into",
                        box.stream().map(flip).toList(),
                        "gap",
                        box.subList(3, box.size()),
                        "opposite to its neighbour",
                        Stream.concat(
                                        box.stream().skip(1),
                                        box.stream().limit(1).map(flip))
                                .toList())
                .forEach((fault, panels) -> {
                    String message = assertThrows(
                                    InputException.class,
                                    () -> MeshChecks.check(Mesh.of(panels, false, false), water, 1))
                            .getMessage();
                    assertTrue(message.contains(fault), message);
                });
        assertTrue(
                MeshChecks.check(Mesh.of(box, false, false), water, 4).get(0).contains("large for the shortest wave"));
        Cli huge = Cli.call(
                "panel",
                "--hull",
                "100,100,5",
                "--panel-size",
                0.15,
                "--depth",
                40,
                "--frequencies",
                0.1,
                "--out",
                folder.resolve("huge"));
        assertEquals(2, huge.status());
        assertTrue(huge.err().contains("GB of memory"), huge.err());
    }
}
