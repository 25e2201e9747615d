package org.ukihashi.io.ansys;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.ModeCollector;
import org.ukihashi.io.ModeReader;
import org.ukihashi.io.support.BinaryFile;
import org.ukihashi.io.support.Companions;

/** Reads modes and geometry from a result file, joining the parts of a distributed run (file0.rst, file1.rst, ...). */
public final class RstReader implements ModeReader {
    private static final int MODAL = 2;
    private static final Pattern PART = Pattern.compile("(?i)(.*?)\\d++(\\.rst)");

    @Override
    public boolean accepts(FileStart start) {
        ByteBuffer bytes = ByteBuffer.wrap(start.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        return bytes.capacity() >= 12 && bytes.getInt(0) == 100 && bytes.getInt(8) == 12;
    }

    @Override
    public void read(Path file, ModeCollector into, Progress progress) {
        into.setAxes(ModeCollector.Axes.NODAL, "a node listing (NLIST)");
        into.ifNoShapes("this modal run wrote no shapes. Expand them with MXPAND and OUTRES,NSOL,ALL.");
        try (var bytes = new BinaryFile(file, ByteOrder.LITTLE_ENDIAN)) {
            var result = new RstFile(bytes);
            result.readGeometry(into);
            if (result.analysisType() != MODAL || result.isComplex()) {
                String kind = switch (result.analysisType()) {
                    case 0 -> "static";
                    case 1 -> "buckling";
                    case MODAL -> "complex modal";
                    default -> "harmonic, transient or other non-modal";
                };
                into.refuse("this is a " + kind + " run. Solve undamped modes with ANTYPE,MODAL and MXPAND.");
                return;
            }
            if (result.sectors() > 1) {
                into.warn(file + " is a cyclic model of " + result.sectors()
                        + " sectors. Its shapes cover one sector only, and are not the whole structure's.");
            }
            result.readModes(into, Set.of(), progress);
            if (result.wholeModelNodes() > 0) {
                join(file, result, into, progress);
            }
        }
    }

    private static void join(Path file, RstFile first, ModeCollector into, Progress progress) {
        Set<Integer> given = Arrays.stream(first.nodes()).boxed().collect(Collectors.toCollection(HashSet::new));
        Matcher name = PART.matcher(String.valueOf(file.getFileName()));
        for (int k = 0; into.joinsParts() && name.matches(); k++) {
            Optional<Path> path = Companions.beside(file, name.group(1) + k + name.group(2));
            if (path.isEmpty()) {
                break;
            }
            if (path.get().equals(file)) {
                continue;
            }
            try (var bytes = new BinaryFile(path.get(), ByteOrder.LITTLE_ENDIAN)) {
                var part = new RstFile(bytes);
                if (part.wholeModelNodes() == first.wholeModelNodes()
                        && Arrays.equals(part.frequencies(), first.frequencies())) {
                    into.addSource(path.get());
                    part.readGeometry(into);
                    part.readModes(into, given, fraction -> progress.reached(1));
                    Arrays.stream(part.nodes()).forEach(given::add);
                }
            }
        }
        if (given.size() < first.wholeModelNodes()) {
            into.warn(file + " is part of a distributed run: " + given.size() + " of " + first.wholeModelNodes()
                    + " nodes were read. An analysis joins the parts that lie together and are numbered from 0.");
        }
    }
}
