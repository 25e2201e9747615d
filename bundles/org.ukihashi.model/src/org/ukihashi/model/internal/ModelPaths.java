package org.ukihashi.model.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The paths by which a model names its data files. */
public final class ModelPaths {
    /** Two leading slashes, Windows' device prefix, or a scheme; a single letter before the colon is a drive. */
    private static final Pattern REMOTE = Pattern.compile("//|/\\?\\?/|[A-Za-z][A-Za-z0-9+.-]+:/");

    private ModelPaths() {}

    /** The file that a path in the model names, or an {@link IllegalArgumentException} that says what is wrong. */
    public static Path resolve(Path modelFile, String path) {
        String plain = plain(path);
        if (plain.isEmpty()) {
            throw new IllegalArgumentException("the path is empty. Name a file.");
        }
        if (REMOTE.matcher(plain).lookingAt()) {
            throw new IllegalArgumentException(Spelling.quote(path) + " is a network address, which a model may not"
                    + " open. Copy the file beside the model, and give its path from there.");
        }
        try {
            return modelFile.toAbsolutePath().resolveSibling(plain).normalize();
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(Spelling.quote(path) + " is not a path: " + e.getReason() + ".", e);
        }
    }

    /** The path that names, from a second model file, what the given one names from the first. */
    static String rebase(String path, Path from, Path to) {
        Path folder = to.toAbsolutePath().normalize().getParent();
        try {
            if (folder.equals(from.getParent()) || Path.of(plain(path)).isAbsolute()) {
                return path;
            }
            Path file = resolve(from, path);
            return plain((folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file).toString());
        } catch (IllegalArgumentException namesNoFile) {
            return path;
        }
    }

    private static String plain(String path) {
        // Windows has no colon in a file's name, so that of a workbook's range becomes a hyphen.
        return path.strip().replace('\\', '/').replaceFirst("(?i)(\\.xls[xm]#.*\\d):(\\$?[A-Z]+\\$?\\d+)$", "$1-$2");
    }
}
