package org.ukihashi.analysis.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces a result folder by two renames. The new files are written to a draft beside it. The folder then becomes
 * {@code .NAME.old}, the draft takes its place, and the user's own files follow. Whatever a kill leaves half done, the
 * next swap finishes or undoes. Processes that replace the same folder take turns by a lock on {@code .NAME.lock}.
 */
final class FolderSwap implements Closeable {
    private static final Object RENAMING = new Object();
    private static final AtomicInteger DRAFTS = new AtomicInteger();

    private final Path folder;
    private final Path draft;
    /** The names of this folder's drafts, with the id of the process that owns each. */
    private final Pattern drafts;

    /** Makes an empty draft. */
    FolderSwap(Path target) throws IOException {
        folder = resolved(target);
        if (folder.getParent() == null || Files.isRegularFile(folder)) {
            throw new FileAlreadyExistsException(folder.toString());
        }
        if (!Files.isDirectory(folder.getParent())) {
            Files.createDirectories(folder.getParent());
        }
        String prefix = "." + folder.getFileName() + ".draft-";
        drafts = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})-\\d+");
        for (Path sibling : list(folder.getParent())) {
            Matcher owner = drafts.matcher(sibling.getFileName().toString());
            if (owner.matches()
                    && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()) {
                delete(sibling);
            }
        }
        draft = folder.resolveSibling(prefix + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet());
        delete(draft);
        Files.createDirectory(draft);
    }

    /** Follows links. The folder may be gone at any moment, while another process is between its renames. */
    private static Path resolved(Path target) {
        try {
            return target.toRealPath();
        } catch (IOException e) {
            return target.toAbsolutePath().normalize();
        }
    }

    /** Where the latest whole results are: in the folder, unless a swap was killed between its two renames. */
    static Path latest(Path folder) {
        return !Files.exists(folder) && Files.isDirectory(old(folder)) ? old(folder) : folder;
    }

    Path draft() {
        return draft;
    }

    /** Puts the draft in the folder's place. */
    void commit() throws IOException {
        for (Path file : list(draft)) {
            if (Files.isRegularFile(file)) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(false);
                }
            }
        }
        Path turn = folder.resolveSibling("." + folder.getFileName() + ".lock");
        synchronized (RENAMING) {
            try (FileChannel channel = FileChannel.open(turn, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                try {
                    lock(channel);
                    exchange();
                } finally {
                    // Whoever waits for the lock has a draft, and needs the file to stay.
                    if (list(folder.getParent()).stream().noneMatch(this::isOtherDraft)) {
                        Files.deleteIfExists(turn);
                    }
                }
            }
        }
    }

    /** Waits for the lock. Some cluster file systems have no locks, and the swap goes on there without one. */
    private static void lock(FileChannel channel) throws IOException {
        try {
            channel.lock();
        } catch (IOException e) {
            if (!channel.isOpen()) {
                throw e;
            }
        }
    }

    private boolean isOtherDraft(Path path) {
        return !path.equals(draft)
                && drafts.matcher(path.getFileName().toString()).matches();
    }

    private void exchange() throws IOException {
        Path old = old(folder);
        settle(old);
        if (Files.exists(folder)) {
            rename(folder, old);
        }
        try {
            rename(draft, folder);
        } finally {
            settle(old);
        }
    }

    /** Brings the old folder back if nothing took its place. Otherwise moves the user's files out and deletes it. */
    private void settle(Path old) throws IOException {
        if (!Files.isDirectory(old)) {
            return;
        }
        if (!Files.exists(folder)) {
            rename(old, folder);
            return;
        }
        Path record = old.resolve(ResultFormat.FILE);
        List<String> ours = ResultFormat.readFiles(record);
        for (Path file : list(old)) {
            String name = file.getFileName().toString();
            if (!ours.contains(name)) {
                rename(file, freeName(name));
            } else if (!file.equals(record)) {
                delete(file);
            }
        }
        // Last, since it says which files were ours.
        Files.deleteIfExists(record);
        Files.delete(old);
    }

    private Path freeName(String name) {
        Path free = folder.resolve(name);
        for (int i = 1; Files.exists(free, LinkOption.NOFOLLOW_LINKS); i++) {
            free = folder.resolve("kept-" + i + "-" + name);
        }
        return free;
    }

    /** Deletes the draft, unless it was committed. */
    @Override
    public void close() throws IOException {
        delete(draft);
    }

    private static Path old(Path folder) {
        return folder.resolveSibling("." + folder.getFileName() + ".old");
    }

    private static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.toList();
        }
    }

    private static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path entry : list(path)) {
                delete(entry);
            }
        }
        Files.deleteIfExists(path);
    }
}
