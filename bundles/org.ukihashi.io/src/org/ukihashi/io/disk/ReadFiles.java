package org.ukihashi.io.disk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.Workbook;

/**
 * The SHA-256 of the files that were read, each of the bytes that its reader saw. A file that changes while it is read
 * is read again. One that differs from what an earlier reading saw is refused, as results would mix the two versions.
 */
public final class ReadFiles {
    private static final int MOST_TRIES = 3;

    /** A file system's clock may lag the system's by a tick. */
    private static final Duration TICK = Duration.ofMillis(20);

    private final Map<Path, String> checksums = new HashMap<>();

    /** What changes whenever a file is written or replaced. */
    private record Stamp(long size, Instant changed, String identity) {
        static Stamp of(Path path) {
            Path file = Workbook.fileOf(path);
            try {
                BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
                // Unlike the time of modification, that of the last change of status cannot be set back.
                FileTime time =
                        file.getFileSystem().supportedFileAttributeViews().contains("unix")
                                ? (FileTime) Files.getAttribute(file, "unix:ctime")
                                : basic.lastModifiedTime();
                return new Stamp(basic.size(), time.toInstant(), String.valueOf(basic.fileKey()));
            } catch (IOException missing) {
                return new Stamp(-1, Instant.MAX, "");
            }
        }
    }

    /** What the reader makes of one file. */
    public <T> T read(Path file, Function<Path, T> reader) {
        return read(List.of(file), () -> reader.apply(file), content -> List.of(file));
    }

    /**
     * What the reader makes of some files.
     *
     * @param named the files that are known beforehand
     * @param sources gives all the files that the reader took, such as those that it found beside a named one
     */
    public synchronized <T> T read(Collection<Path> named, Supplier<T> reader, Function<T, List<Path>> sources) {
        Set<Path> known = new HashSet<>(named);
        for (int tries = 1; ; tries++) {
            Instant start = Instant.now().minus(TICK);
            Map<Path, Stamp> before = known.stream().collect(Collectors.toMap(file -> file, Stamp::of));
            T content = reader.get();
            Map<Path, String> sums = new LinkedHashMap<>();
            sources.apply(content).forEach(file -> sums.put(file, sha256(file)));
            Optional<Path> unsteady = sums.keySet().stream()
                    .filter(file -> before.containsKey(file)
                            ? !before.get(file).equals(Stamp.of(file))
                            : Stamp.of(file).changed().isAfter(start))
                    .findFirst();
            if (unsteady.isEmpty()) {
                sums.forEach(this::remember);
                return content;
            }
            if (tries == MOST_TRIES) {
                throw changed(unsteady.get().toString());
            }
            known.addAll(sums.keySet());
        }
    }

    private void remember(Path file, String checksum) {
        if (!checksums.computeIfAbsent(file, unseen -> checksum).equals(checksum)) {
            throw changed(file.toString());
        }
    }

    /** The SHA-256 that a file had when it was read, or else that it has now. */
    public synchronized String checksum(Path file) {
        return checksums.computeIfAbsent(file, ReadFiles::sha256);
    }

    /** The error for a file of which two versions were seen. */
    public static InputException changed(String file) {
        return new InputException(
                file
                        + " has changed since this work began, so its results would mix two versions of the file. Start it again once the file is as you want it.");
    }

    /** SHA-256 of a file's bytes in lower-case hexadecimal, or an {@link InputException} if it cannot be read. */
    public static String sha256(Path file) {
        try (var in = new DigestInputStream(Files.newInputStream(Workbook.fileOf(file)), newDigest())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + DiskErrors.reason(e) + ".", e);
        }
    }

    /** A digest for SHA-256. */
    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
