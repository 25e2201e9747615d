package org.ukihashi.analysis.store;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Design;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.analysis.result.ModelValue;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.io.disk.DiskErrors;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.validation.Severity;

/**
 * results.h5, which holds a whole {@link CaseResult}. A dataset may be added within a version if its absence reads as
 * empty; any other change needs a new version, and a reader for each older one.
 */
final class ResultFormat {
    static final String FILE = "results.h5";

    static final int VERSION = 1;

    private ResultFormat() {}

    /**
     * Writes the result with the names of all the files of its folder.
     *
     * @param meanwhile writes some of the other files, on the thread that prepares this one
     * @param others writes the rest, on the calling thread
     */
    static void write(CaseResult result, List<String> files, Path file, Runnable meanwhile, Writing others)
            throws IOException {
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            HdfOut out = new HdfOut(() -> hdf);
            CompletableFuture<?> prepared = CompletableFuture.runAsync(() -> {
                fill(out, result, files);
                meanwhile.run();
            });
            try {
                others.write();
            } finally {
                prepared.exceptionally(failure -> null).join();
            }
            try {
                prepared.join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
            FileRecord.write(
                    out,
                    file.getParent(),
                    files.stream().filter(name -> !name.equals(FILE)).toList());
        }
    }

    /** Work that writes files. */
    @FunctionalInterface
    interface Writing {
        void write() throws IOException;
    }

    private static void fill(HdfOut out, CaseResult result, List<String> files) {
        out.put("format_version", VERSION);
        out.texts("files", files);
        out.put("name", result.name());
        out.put("analysis", result.analysis().getLiteral());
        out.texts("featured", result.featured());
        out.texts("warnings", result.warnings());
        writeFindings(out.group("findings"), result.findings());
        write(out.group("provenance"), result.provenance());
        write(out.group("summary"), result.summary());
        LayoutFormat.write(out.group("layout"), result.layout());
        ResponseFormat.write(out.group("response"), result.response());
        out.groups("envelopes", result.envelopes(), ResultFormat::write);
        out.groups("tables", result.tables(), ResultFormat::write);
        out.groups("figures", result.figures(), ResultFormat::write);
    }

    static CaseResult read(Path file) {
        return read(
                file,
                in -> new CaseResult(
                        in.text("name"),
                        Objects.requireNonNull(Analysis.get(in.text("analysis")), "its kind of analysis is unknown"),
                        provenance(in.group("provenance")),
                        LayoutFormat.read(in.group("layout")),
                        ResponseFormat.read(in.group("response")),
                        summary(in.group("summary")),
                        in.texts("featured"),
                        in.groups("envelopes", ResultFormat::envelope),
                        in.groups("tables", ResultFormat::table),
                        in.groups("figures", ResultFormat::figure),
                        in.texts("warnings"),
                        findings(in)));
    }

    static Provenance readProvenance(Path file) {
        return read(file, in -> provenance(in.group("provenance")));
    }

    static <T> T read(Path file, Function<HdfIn, T> reader) {
        try {
            return HdfIn.read(file, in -> {
                int version = (int) in.number("format_version");
                if (version > VERSION) {
                    throw new InputException(file + " has format version " + version + ", and this Ukihashi reads up to"
                            + " version " + VERSION + ". Open it with the newer Ukihashi, or run the case again.");
                }
                return reader.apply(in);
            });
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    file + " cannot be read as a Ukihashi result (" + DiskErrors.reason(e) + "). Run the case again.",
                    e);
        }
    }

    static void write(HdfOut out, Provenance provenance) {
        out.put("version", provenance.version());
        out.put("title", provenance.title());
        out.put("description", provenance.description());
        out.put("model_file", provenance.modelFile());
        out.put("model_sha256", provenance.modelChecksum());
        out.put("overrides", provenance.overrides());
        out.texts("input_path", List.copyOf(provenance.inputs().keySet()));
        out.texts("input_sha256", List.copyOf(provenance.inputs().values()));
        HdfOut values = out.group("values");
        values.texts("element", provenance.values(), ModelValue::element);
        values.texts("attribute", provenance.values(), ModelValue::attribute);
        values.texts("value", provenance.values(), ModelValue::value);
        values.texts("unit", provenance.values(), ModelValue::unit);
        List<Design.Value> variables = provenance.design().variables();
        if (!provenance.design().equals(Design.PLAIN)) {
            HdfOut design = out.group("design");
            design.put("variant", provenance.design().variant());
            design.texts("name", variables, Design.Value::name);
            design.put(
                    "value", variables.stream().mapToDouble(Design.Value::value).toArray());
            design.texts("unit", variables, Design.Value::unit);
            design.texts("description", variables, Design.Value::description);
        }
    }

    static Provenance provenance(HdfIn in) {
        return new Provenance(
                in.text("version"),
                in.text("title"),
                in.text("description"),
                in.text("model_file"),
                in.text("model_sha256"),
                in.text("overrides"),
                Rows.map(in.texts("input_path"), in.texts("input_sha256")),
                in.optional("design", ResultFormat::design).orElse(Design.PLAIN),
                values(in.group("values")));
    }

    private static List<ModelValue> values(HdfIn in) {
        List<String> elements = in.texts("element");
        List<String> attributes = in.texts("attribute");
        List<String> values = in.texts("value");
        List<String> units = in.texts("unit");
        return Rows.list(
                elements.size(), i -> new ModelValue(elements.get(i), attributes.get(i), values.get(i), units.get(i)));
    }

    private static Design design(HdfIn in) {

        List<String> names = in.texts("name");
        double[] values = in.numbers("value");
        List<String> units = in.texts("unit");
        List<String> descriptions = in.texts("description");
        return new Design(
                in.text("variant"),
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Design.Value(names.get(i), values[i], units.get(i), descriptions.get(i)))
                        .toList());
    }

    private static void write(HdfOut out, List<ChannelStatistics> summary) {
        out.texts("channel", summary, ChannelStatistics::channel);
        out.texts("unit", summary, ChannelStatistics::unit);
        out.numbers("mean", summary, ChannelStatistics::mean);
        out.numbers("std", summary, ChannelStatistics::std);
        out.numbers("min", summary, ChannelStatistics::min);
        out.numbers("max", summary, ChannelStatistics::max);
        out.numbers("period", summary, ChannelStatistics::period);
    }

    static List<ChannelStatistics> summary(HdfIn in) {
        List<String> channels = in.texts("channel");
        List<String> units = in.texts("unit");
        double[] mean = in.numbers("mean");
        double[] std = in.numbers("std");
        double[] min = in.numbers("min");
        double[] max = in.numbers("max");
        double[] period = in.numbers("period");
        return Rows.list(
                channels.size(),
                i -> new ChannelStatistics(channels.get(i), units.get(i), mean[i], std[i], min[i], max[i], period[i]));
    }

    /** The findings' texts are the dataset {@code warnings}, in the same order. */
    static void writeFindings(HdfOut out, List<Finding> findings) {
        out.texts("key", findings, Finding::key);
        out.texts("severity", findings, finding -> finding.severity().name());
        out.texts("element", findings, Finding::element);
        out.matrix(
                "values",
                findings,
                finding -> finding.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    static List<Finding> findings(HdfIn root) {
        List<String> texts = root.texts("warnings");
        HdfIn in = root.group("findings");
        List<String> keys = in.texts("key");
        List<String> severities = in.texts("severity");
        List<String> elements = in.texts("element");
        double[][] values = in.matrix("values");
        return keys.size() != texts.size()
                ? Finding.unkeyed(texts)
                : Rows.list(
                        texts.size(),
                        i -> new Finding(
                                keys.get(i),
                                Severity.valueOf(severities.get(i)),
                                elements.get(i),
                                i < values.length
                                        ? Arrays.stream(values[i]).boxed().toList()
                                        : List.of(),
                                texts.get(i)));
    }

    private static void write(HdfOut out, Envelope envelope) {
        out.put("quantity", envelope.quantity());
        out.put("unit", envelope.unit());
        out.put("distance", envelope.distances());
        out.texts("channel", envelope.channels());
    }

    private static Envelope envelope(HdfIn in) {
        return new Envelope(in.text("quantity"), in.text("unit"), in.numbers("distance"), in.texts("channel"));
    }

    static void write(HdfOut out, Table table) {
        out.put("topic", table.topic().name());
        out.put("title", table.title());
        out.put("note", table.note());
        out.texts("columns", table.columns());
        out.padded(
                "cells",
                table.rows().stream().map(row -> row.toArray(String[]::new)).toArray(String[][]::new),
                width -> Collections.nCopies(width, "").toArray(String[]::new));
        out.matrix(
                "numbers",
                table.body().cells(),
                row -> row.stream()
                        .mapToDouble(cell -> cell.number().orElse(Double.NaN))
                        .toArray());
    }

    static Table table(HdfIn in) {
        String[][] cells = in.padded("cells", String[][]::new);
        double[][] numbers = in.matrix("numbers");
        return Table.of(
                Topic.valueOf(in.text("topic")),
                in.text("title"),
                in.text("note"),
                in.texts("columns"),
                Rows.list(
                        cells.length,
                        i -> Rows.list(
                                cells[i].length,
                                j -> i < numbers.length && !Double.isNaN(numbers[i][j])
                                        ? Cell.of("{0}", cells[i][j], numbers[i][j])
                                        : Cell.from(cells[i][j]))));
    }

    static void write(HdfOut out, Figure figure) {
        out.put("topic", figure.topic().name());
        out.put("group", figure.group());
        out.put("title", figure.title());
        out.put("x_label", figure.xLabel());
        out.put("y_label", figure.yLabel());
        out.texts("curve", figure.curves(), Figure.Curve::name);
        out.texts("style", figure.curves(), curve -> curve.style().name());
        out.matrix("x", figure.curves(), Figure.Curve::x);
        out.matrix("y", figure.curves(), Figure.Curve::y);
    }

    static Figure figure(HdfIn in) {
        List<String> names = in.texts("curve");
        List<String> styles = in.texts("style");
        double[][] x = in.matrix("x");
        double[][] y = in.matrix("y");
        return new Figure(
                Topic.valueOf(in.text("topic")),
                in.text("group"),
                in.text("title"),
                in.text("x_label"),
                in.text("y_label"),
                Rows.list(
                        names.size(),
                        i -> new Figure.Curve(names.get(i), Figure.Style.valueOf(styles.get(i)), x[i], y[i])));
    }
}
