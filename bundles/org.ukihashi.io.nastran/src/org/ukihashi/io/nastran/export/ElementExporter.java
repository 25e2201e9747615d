package org.ukihashi.io.nastran.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;

/**
 * Matrices as elements, which need no case control: CONM1 for the mass at one node, and scalar springs and masses for
 * the rest. A term k between two degrees of freedom is a scalar element of −k, and each row's sum goes to ground.
 */
public final class ElementExporter implements Exporter {
    @Override
    public void write(Content content, Path file) throws IOException {
        var matrices = (Content.Matrices) content;
        int id = matrices.firstId();
        try (var out = new CardWriter(file, content.notes())) {
            out.comment(
                    "INCLUDE this file in the bulk data. Its nodes must have CD = 0. Some springs are negative by design.");
            for (Content.Block block : matrices.masses()) {
                out.comment(block.title());
                id = block.nodes().length == 1 ? concentratedMass(out, block, id) : scalars(out, "CMASS2", block, id);
            }
            for (Content.Block block : matrices.stiffnesses()) {
                out.comment(block.title());
                id = scalars(out, "CELAS2", block, id);
            }
        }
    }

    static int concentratedMass(CardWriter out, Content.Block block, int id) throws IOException {
        List<Object> fields = new ArrayList<>(List.of(id, block.nodes()[0], 0));
        for (int i = 0; i < Dof.COUNT; i++) {
            for (int j = 0; j <= i; j++) {
                fields.add(block.matrix()[i][j]);
            }
        }
        out.card("CONM1", fields);
        return id + 1;
    }

    static int scalars(CardWriter out, String card, Content.Block block, int firstId) throws IOException {
        int id = firstId;
        double[][] matrix = block.matrix();
        for (int i = 0; i < matrix.length; i++) {
            int node = block.nodes()[i / Dof.COUNT];
            double toGround = Arrays.stream(matrix[i]).sum();
            if (toGround != 0) {
                out.card(card, List.of(id++, toGround, node, i % Dof.COUNT + 1));
            }
            for (int j = 0; j < i; j++) {
                if (matrix[i][j] != 0) {
                    out.card(
                            card,
                            List.of(
                                    id++,
                                    -matrix[i][j],
                                    node,
                                    i % Dof.COUNT + 1,
                                    block.nodes()[j / Dof.COUNT],
                                    j % Dof.COUNT + 1));
                }
            }
        }
        return id;
    }
}
