package org.ukihashi.io.hydro;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.io.support.BinaryFile;

/** Reads the classic NetCDF format, with 32-bit or 64-bit offsets. */
final class NetCdf3 {
    private static final int CHAR = 2;

    /** The bytes of the types 1 to 6: byte, char, short, int, float and double. */
    private static final int[] SIZES = {1, 1, 2, 4, 4, 8};

    private final BinaryFile file;
    private final List<String> axes = new ArrayList<>();
    private final List<Integer> lengths = new ArrayList<>();
    private long position = 8;

    private NetCdf3(BinaryFile file) {
        this.file = file;
    }

    /** Reads those of the wanted variables that the file has. */
    static NetCdf read(Path path, Set<String> wanted) {
        try (var file = new BinaryFile(path, ByteOrder.BIG_ENDIAN)) {
            return new NetCdf3(file).read(wanted);
        }
    }

    private NetCdf read(Set<String> wanted) {
        int version = file.intAt(0) & 0xff;
        for (int left = listLength(); left > 0; left--) {
            axes.add(text(count()));
            lengths.add(count());
        }
        Map<String, String> attributes = attributes();
        Map<String, NetCdf.Variable> variables = new HashMap<>();
        for (int left = listLength(); left > 0; left--) {
            String name = text(count());
            int[] ids = IntStream.generate(this::count).limit(count()).toArray();
            attributes();
            int type = type();
            long start = version == 1 ? file.intAt(position + 4) : file.longAt(position + 4);
            position += version == 1 ? 8 : 12;
            if (wanted.contains(name)) {
                variables.put(name, variable(name, ids, type, start));
            }
        }
        return new NetCdf(variables, attributes);
    }

    private NetCdf.Variable variable(String name, int[] ids, int type, long start) {
        if (Arrays.stream(ids).anyMatch(id -> id >= axes.size() || lengths.get(id) == 0)) {
            throw file.error(
                    position,
                    name + " has an unknown or unlimited dimension. Save it again without unlimited dimensions.");
        }
        int[] shape = Arrays.stream(ids).map(lengths::get).toArray();
        ByteBuffer data = file.bytesAt(
                start, (long) Arrays.stream(shape).asDoubleStream().reduce(SIZES[type - 1], (a, b) -> a * b));
        List<String> named = Arrays.stream(ids).mapToObj(axes::get).toList();
        if (type == CHAR) {
            int width = shape.length == 0 ? 1 : shape[shape.length - 1];
            return new NetCdf.Variable(
                    named,
                    shape,
                    new double[0],
                    IntStream.range(0, data.capacity() / width)
                            .mapToObj(k -> new String(data.array(), k * width, width, StandardCharsets.UTF_8).trim())
                            .toList());
        }
        double[] numbers = new double[data.capacity() / SIZES[type - 1]];
        Arrays.setAll(numbers, k -> switch (type) {
            case 1 -> data.get();
            case 3 -> data.getShort();
            case 4 -> data.getInt();
            case 5 -> data.getFloat();
            default -> data.getDouble();
        });
        return new NetCdf.Variable(named, shape, numbers, List.of());
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        for (int left = listLength(); left > 0; left--) {
            String name = text(count());
            int type = type();
            String value = text((long) count() * SIZES[type - 1]);
            if (type == CHAR) {
                attributes.put(name, value);
            }
        }
        return attributes;
    }

    /** A list opens with a tag and its length. */
    private int listLength() {
        position += 4;
        return count();
    }

    private int type() {
        int type = count();
        if (type < 1 || type > SIZES.length) {
            throw file.damaged(position, "there is no data type " + type);
        }
        return type;
    }

    private int count() {
        int count = file.intAt(position);
        if (count < 0 || count > Math.max(SIZES.length, file.size())) {
            throw file.damaged(position, "a count of " + count + " does not fit the file");
        }
        position += 4;
        return count;
    }

    private String text(long bytes) {
        String text = new String(file.bytesAt(position, bytes).array(), StandardCharsets.UTF_8).trim();
        position += (bytes + 3) / 4 * 4;
        return text;
    }
}
