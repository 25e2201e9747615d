package org.ukihashi.analysis.sweep;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.internal.Disk;

/** What a sweep keeps of a run, so that it can resume. It is a cache: one that cannot be read is run again. */
record FinishedRun(List<ChannelStatistics> summary, List<String> warnings) {

    /** Writes the file whole or not at all. */
    void write(Path file) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeInt(summary.size());
            for (ChannelStatistics row : summary) {
                out.writeUTF(row.channel());
                out.writeUTF(row.unit());
                for (double value : new double[] {row.mean(), row.std(), row.min(), row.max(), row.period()}) {
                    out.writeDouble(value);
                }
            }
            out.writeInt(warnings.size());
            for (String warning : warnings) {
                out.writeUTF(warning);
            }
        }
        Disk.replace(file, bytes.toByteArray());
    }

    /** The run, or nothing if the file is absent or fails its checksum. */
    static Optional<FinishedRun> read(Path file) {
        try (var packed = new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            var in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
            var run = new FinishedRun(new ArrayList<>(), new ArrayList<>());
            for (int left = in.readInt(); left > 0; left--) {
                run.summary.add(new ChannelStatistics(
                        in.readUTF(),
                        in.readUTF(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble(),
                        in.readDouble()));
            }
            for (int left = in.readInt(); left > 0; left--) {
                run.warnings.add(in.readUTF());
            }
            return Optional.of(run);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
