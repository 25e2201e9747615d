package org.ukihashi.io.support;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;

/** Finds the files that belong with another, in any letter case, as they come from Windows. */
public final class Companions {
    private Companions() {}

    /** The file with the same stem and another extension. */
    public static Optional<Path> withExtension(Path file, String extension) {
        String name = String.valueOf(file.getFileName());
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
        return beside(file, stem + "." + extension);
    }

    /** The file at a path that starts from the given file's folder and has either kind of slash. */
    public static Optional<Path> beside(Path file, String relative) {
        try {
            String path = relative.replace('\\', '/');
            if (path.startsWith("//")) {
                // A network share: a file must not make the program open an address.
                return Optional.empty();
            }
            Path found = file.resolveSibling(path);
            if (!Files.exists(found)) {
                found = file.resolveSibling("");
                for (String step : path.split("/")) {
                    found = child(found, step);
                }
            }
            return Files.isRegularFile(found) ? Optional.of(found) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Path child(Path folder, String name) {
        Path exact = folder.resolve(name);
        if (Files.exists(exact)) {
            return exact;
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(
                folder.toAbsolutePath(),
                child -> String.valueOf(child.getFileName()).equalsIgnoreCase(name))) {
            Iterator<Path> matches = children.iterator();
            return matches.hasNext() ? folder.resolve(matches.next().getFileName()) : exact;
        } catch (IOException | DirectoryIteratorException e) {
            return exact;
        }
    }
}
