package org.ukihashi.io.exchange.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.engine.Text;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;

/**
 * An animation for ParaView: a collection file, and beside it a folder with one PolyData file for each time. The points
 * are where they have moved to, and carry their displacement, so that Warp By Vector can magnify it.
 */
public final class VtkExporter implements Exporter {
    @Override
    public void write(Content content, Path file) throws IOException {
        var animation = (Content.Animation) content;
        String folder =
                file.getFileName().toString().replaceFirst("\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{N}._-]", "_")
                        + "-frames";
        Files.createDirectories(file.resolveSibling(folder));
        var collection = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
        for (int k = 0; k < animation.times().length; k++) {
            String frame = Text.format("%s/%05d.vtp", folder, k);
            Files.writeString(
                    file.resolveSibling(frame),
                    frame(animation, animation.displacements().apply(k)));
            collection.append(Text.format(
                    "<DataSet timestep=\"%s\" file=\"%s\"/>\n",
                    Text.number(animation.times()[k], 9), frame));
        }
        Files.writeString(file, collection.append("</Collection>\n</VTKFile>\n"));
    }

    private static String frame(Content.Animation animation, double[][] displacements) {
        double[][] moved = new double[displacements.length][3];
        for (int p = 0; p < moved.length; p++) {
            for (int i = 0; i < 3; i++) {
                moved[p][i] = animation.points()[p][i] + displacements[p][i];
            }
        }
        return Text.format(
                """
                <?xml version="1.0"?>
                <VTKFile type="PolyData" version="0.1">
                <PolyData><Piece NumberOfPoints="%d" NumberOfLines="%d" NumberOfPolys="%d">
                <PointData Vectors="displacement">%s</PointData>
                <Points>%s</Points>
                <Lines>%s</Lines>
                <Polys>%s</Polys>
                </Piece></PolyData>
                </VTKFile>
                """,
                moved.length,
                animation.lines().size(),
                animation.faces().size(),
                vectors("displacement", displacements),
                vectors("position", moved),
                cells(animation.lines()),
                cells(animation.faces()));
    }

    private static String vectors(String name, double[][] values) {
        return array(
                "Float64",
                name,
                3,
                Arrays.stream(values).flatMapToDouble(Arrays::stream).mapToObj(Double::toString));
    }

    private static String cells(List<int[]> cells) {
        int[] ends = cells.stream().mapToInt(cell -> cell.length).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        return array(
                        "Int32",
                        "connectivity",
                        1,
                        cells.stream().flatMapToInt(Arrays::stream).mapToObj(Integer::toString))
                + array("Int32", "offsets", 1, Arrays.stream(ends).mapToObj(Integer::toString));
    }

    private static String array(String type, String name, int components, Stream<String> values) {
        return Text.format(
                "<DataArray type=\"%s\" Name=\"%s\" NumberOfComponents=\"%d\" format=\"ascii\">%s</DataArray>",
                type, name, components, values.collect(Collectors.joining(" ")));
    }
}
