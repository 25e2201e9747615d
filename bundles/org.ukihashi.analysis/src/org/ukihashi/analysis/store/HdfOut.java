package org.ukihashi.analysis.store;

import io.jhdf.api.WritableGroup;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One group of an HDF5 file being written. jHDF cannot write an empty array, and corrupts a file that has an empty group,
 * so both are left out: a group comes into being with its first dataset.
 */
final class HdfOut {
    /** Ends the name of the dataset that gives the true length of each row of a padded array. */
    static final String LENGTH = "_length";

    private final Supplier<WritableGroup> create;
    private @Nullable WritableGroup created;

    HdfOut(Supplier<WritableGroup> create) {
        this.create = create;
    }

    HdfOut group(String name) {
        return new HdfOut(() -> group().putGroup(name));
    }

    /** Writes each item into a subgroup of the named one: 0, 1 and so on. */
    <T> void groups(String name, List<T> items, BiConsumer<HdfOut, T> writer) {
        HdfOut parent = group(name);
        for (int i = 0; i < items.size(); i++) {
            writer.accept(parent.group(Integer.toString(i)), items.get(i));
        }
    }

    /** Writes a number, a text or a rectangular array. */
    void put(String name, Object data) {
        if (!data.getClass().isArray() || Array.getLength(data) > 0) {
            group().putDataset(name, data).putAttribute(DatasetChecksum.ATTRIBUTE, DatasetChecksum.of(data));
        }
    }

    void texts(String name, List<String> texts) {
        put(name, texts.toArray(String[]::new));
    }

    <T> void texts(String name, Collection<T> items, Function<T, String> column) {
        texts(name, items.stream().map(column).toList());
    }

    <T> void numbers(String name, Collection<T> items, ToDoubleFunction<T> column) {
        put(name, items.stream().mapToDouble(column).toArray());
    }

    <T> void integers(String name, Collection<T> items, ToIntFunction<T> column) {
        put(name, items.stream().mapToInt(column).toArray());
    }

    <T> void matrix(String name, Collection<T> items, Function<T, double[]> row) {
        padded(name, items.stream().map(row).toArray(double[][]::new), double[]::new);
    }

    void matrix(String name, double[][] rows) {
        padded(name, rows, double[]::new);
    }

    /** Writes an array whose second dimension may vary; the third may not. */
    void cube(String name, double[][][] planes) {
        int depth = Stream.of(planes)
                .filter(plane -> plane.length > 0)
                .findFirst()
                .map(plane -> plane[0].length)
                .orElse(0);
        padded(name, planes, width -> new double[width][depth]);
    }

    /** The same as {@link #matrix}, but in single precision if there are at least so many numbers. */
    void shortMatrix(String name, double[][] rows, int least) {
        if (!putShort(
                name,
                new ShortNumbers(
                        Stream.of(rows).map(row -> new double[][] {row}).toArray(double[][][]::new), Float.BYTES),
                rows,
                2,
                least)) {
            matrix(name, rows);
        }
    }

    /** The same as {@link #cube}, but with five digits if there are very many numbers. */
    void shortCube(String name, double[][][] planes) {
        if (!putShort(name, new ShortNumbers(planes, 3), planes, 3, ShortNumbers.WORTH)) {
            cube(name, planes);
        }
    }

    private boolean putShort(String name, ShortNumbers numbers, Object[] rows, int dimensions, int least) {
        if (numbers.size() < least || numbers.size() > ShortNumbers.MOST) {
            return false;
        }
        int[] lengths = Stream.of(rows).mapToInt(Array::getLength).toArray();
        if (IntStream.of(lengths).distinct().count() > 1) {
            put(name + LENGTH, lengths);
        }
        numbers.put(group(), name, dimensions);
        return true;
    }

    /** Writes rows of any lengths. Short ones are laid over a blank row of the greatest length. */
    <R> void padded(String name, R[] rows, IntFunction<R> blank) {
        int[] lengths = Stream.of(rows).mapToInt(Array::getLength).toArray();
        int width = IntStream.of(lengths).max().orElse(0);
        R[] full = rows.clone();
        boolean ragged = width == 0;
        for (int i = 0; i < rows.length; i++) {
            if (lengths[i] < width) {
                full[i] = blank.apply(width);
                System.arraycopy(rows[i], 0, full[i], 0, lengths[i]);
                ragged = true;
            }
        }
        if (ragged) {
            put(name + LENGTH, lengths);
        }
        if (width > 0) {
            put(name, full);
        }
    }

    private WritableGroup group() {
        WritableGroup group = created;
        if (group == null) {
            group = create.get();
            created = group;
        }
        return group;
    }
}
