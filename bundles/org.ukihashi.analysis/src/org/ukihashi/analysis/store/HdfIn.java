package org.ukihashi.analysis.store;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One group of an HDF5 file that {@link HdfOut} wrote. An absent group or array reads as an empty one. */
final class HdfIn {
    private final Map<String, Node> children;

    private final SeekableByteChannel file;
    /** The position in the file from which HDF5's addresses count. */
    private final long base;

    private HdfIn(Map<String, Node> children, SeekableByteChannel file, long base) {
        this.file = file;
        this.base = base;
        this.children = children;
    }

    /** Reads from a file's root group, and closes the file. */
    static <T> T read(Path file, Function<HdfIn, T> reader) throws IOException {
        try (var channel = new UnmappedChannel(Files.newByteChannel(file));
                var hdf = new HdfFile(channel, file.toUri())) {
            // jHDF would read the missing part as zeros.
            if (hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > channel.size()) {
                throw new IOException("it is cut short");
            }
            return reader.apply(new HdfIn(hdf.getChildren(), channel, hdf.getUserBlockSize()));
        }
    }

    HdfIn group(String name) {
        return new HdfIn(children.get(name) instanceof Group group ? group.getChildren() : Map.of(), file, base);
    }

    /** What the reader makes of the named group, if it is there. */
    <T> Optional<T> optional(String name, Function<HdfIn, T> reader) {
        return children.containsKey(name) ? Optional.of(reader.apply(group(name))) : Optional.empty();
    }

    /** What the reader makes of each numbered subgroup of the named one. */
    <T> List<T> groups(String name, Function<HdfIn, T> reader) {
        HdfIn parent = group(name);
        return IntStream.range(0, parent.children.size())
                .mapToObj(i -> reader.apply(parent.group(Integer.toString(i))))
                .toList();
    }

    String text(String name) {
        return (String) scalar(name);
    }

    double number(String name) {
        return ((Number) scalar(name)).doubleValue();
    }

    List<String> texts(String name) {
        return List.of((String[]) data(name).orElse(new String[0]));
    }

    double[] numbers(String name) {
        return (double[]) data(name).orElse(new double[0]);
    }

    int[] integers(String name) {
        return (int[]) data(name).orElse(new int[0]);
    }

    double[][] matrix(String name) {
        return padded(name, double[][]::new);
    }

    double[][][] cube(String name) {
        return padded(name, double[][][]::new);
    }

    /** The rows of an array, each cut to its true length. */
    @SuppressWarnings("unchecked")
    <R> R[] padded(String name, IntFunction<R[]> create) {
        R[] full = (R[]) data(name).orElse(create.apply(0));
        int[] lengths = integers(name + HdfOut.LENGTH);
        if (lengths.length == 0) {
            return full;
        }
        R[] rows = create.apply(lengths.length);
        for (int i = 0; i < rows.length; i++) {
            int length = lengths[i] == 0 ? 0 : Math.min(lengths[i], Array.getLength(full[i]));
            rows[i] = (R) Array.newInstance(rows.getClass().getComponentType().getComponentType(), length);
            if (lengths[i] > 0) {
                System.arraycopy(full[i], 0, rows[i], 0, lengths[i]);
            }
        }
        return rows;
    }

    private Object scalar(String name) {
        return data(name).orElseThrow(() -> new IllegalArgumentException("it has no dataset '" + name + "'"));
    }

    private Optional<Object> data(String name) {
        if (!(children.get(name) instanceof Dataset dataset)) {
            return Optional.empty();
        }
        if (dataset.getSizeInBytes() > Runtime.getRuntime().maxMemory() / 2) {
            throw new IllegalArgumentException(dataset.getPath() + " takes " + (dataset.getSizeInBytes() >> 20)
                    + " MB, more than half of Java's memory");
        }
        try {
            Object data = NumberBlock.suits(dataset) ? NumberBlock.read(dataset, file, base) : dataset.getData();
            // Version 0.1 wrote no checksums.
            Attribute stored = dataset.getAttribute(DatasetChecksum.ATTRIBUTE);
            if (stored != null && !DatasetChecksum.of(data).equals(stored.getData())) {
                throw new IOException("it is damaged: " + dataset.getPath() + " does not match its checksum");
            }
            return Optional.of(ShortNumbers.widened(data));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
