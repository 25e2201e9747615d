package org.ukihashi.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ModeOptions;

/** Imports a generated F06 and OP2 of 1 GB each, keeping 100 of their 100 000 nodes. The values of the others are never parsed. A slow disk would set its own limit. */
public final class ImportBenchmark {
    private static final long BYTES = 1_000_000_000;
    private static final int NODES = 100_000;

    private ImportBenchmark() {}

    /** Prints the figures. Each file lies in the temporary folder while it is read. */
    public static void main(String[] arguments) {
        run();
    }

    static void run() {
        var rows = new StringBuilder();
        ByteBuffer entries = words(8 * NODES);
        for (int node = 1; node <= NODES; node++) {
            rows.append(Text.format("%14d      G   ", node))
                    .append(Text.format("%15.6E", Math.sin(node)).repeat(6))
                    .append('\n');
            entries.putInt(10 * node + 1).putInt(1);
            for (int k = 0; k < 6; k++) {
                entries.putFloat((float) Math.sin(node));
            }
        }
        List<String> lines = rows.toString().lines().toList();
        measure("F06", (out, mode) -> {
            String page = "1    BRIDGE" + " ".repeat(70) + "MSC NASTRAN  1/ 1/20   PAGE     1\n\n0\n"
                    + Text.format(
                            "      EIGENVALUE = %13.6E%n%40sR E A L   E I G E N V E C T O R   N O . %10d%n%n",
                            (double) mode, "", mode)
                    + "      POINT ID.   TYPE          T1             T2             T3             R1             R2             R3\n";
            for (int first = 0; first < NODES; first += 50) {
                out.write((page + String.join("\n", lines.subList(first, first + 50)) + "\n")
                        .getBytes(StandardCharsets.US_ASCII));
            }
        });
        measure("OP2", (out, mode) -> {
            record(out, "OUGV1   ".getBytes(StandardCharsets.US_ASCII), -1);
            record(out, new byte[28], -2, 1, 0);
            record(out, new byte[8], -3, 1, 0);
            record(
                    out,
                    words(146)
                            .putInt(21)
                            .putInt(7)
                            .putInt(0)
                            .putInt(1)
                            .putInt(mode)
                            .putFloat(mode)
                            .putInt(36, 8)
                            .array(),
                    -4,
                    1,
                    0);
            record(out, entries.array(), -5, 1, 0, 0);
        });
    }

    private interface ModeWriter {
        void write(OutputStream out, int mode) throws IOException;
    }

    private static void measure(String format, ModeWriter writer) {
        try {
            Path file = Files.createTempFile("ukihashi", "." + format);
            try {
                int modes = 0;
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
                    while (Files.size(file) < BYTES) {
                        writer.write(out, ++modes);
                    }
                }
                int written = modes;
                ModeOptions options = ModeOptions.DEFAULT.withNodes(
                        IntStream.rangeClosed(1, 100).map(k -> 1000 * k).boxed().collect(Collectors.toSet()));
                double seconds = Timing.median(3, () -> {
                    ModalBasis basis =
                            Formats.readModes(file, options, Progress.NONE).toBasis(1, 1, warning -> {});
                    if (basis.modeCount() != written
                            || Math.abs(basis.shapes().get(NODES)[written - 1][5] - Math.sin(NODES)) > 1e-6) {
                        throw new IllegalStateException("The " + format + " was misread.");
                    }
                });
                Timing.print(
                        Text.format(
                                "%s of %d MB with %d modes, heap limit %d MB",
                                format,
                                Files.size(file) / 1_000_000,
                                modes,
                                Runtime.getRuntime().maxMemory() >> 20),
                        "%.0f MB/s",
                        Files.size(file) / 1e6 / seconds);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a record in blocks of 64 kB, and the keys that follow it. */
    private static void record(OutputStream out, byte[] data, int... keys) throws IOException {
        for (int start = 0; start < data.length; start += 1 << 16) {
            int length = Math.min(1 << 16, data.length - start);
            out.write(words(length / 4 + 5)
                    .putInt(4)
                    .putInt(length / 4)
                    .putInt(4)
                    .putInt(length)
                    .put(data, start, length)
                    .putInt(length)
                    .array());
        }
        for (int key : keys) {
            out.write(words(3).putInt(4).putInt(key).putInt(4).array());
        }
    }

    private static ByteBuffer words(int count) {
        return ByteBuffer.allocate(4 * count).order(ByteOrder.LITTLE_ENDIAN);
    }
}
