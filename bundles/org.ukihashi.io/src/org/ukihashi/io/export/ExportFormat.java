package org.ukihashi.io.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ukihashi.engine.InputException;

/** An installed exporter. */
public final class ExportFormat {
    private final IConfigurationElement element;
    private final Content.Kind kind;

    private ExportFormat(IConfigurationElement element, Content.Kind kind) {
        this.element = element;
        this.kind = kind;
    }

    /** All of them, by kind and id. One that declares no known kind of content is left out. */
    public static List<ExportFormat> all() {
        var elements = RegistryFactory.getRegistry().getConfigurationElementsFor("org.ukihashi.io", "exporters");
        return Arrays.stream(Content.Kind.values())
                .flatMap(kind -> Arrays.stream(elements)
                        .filter(element -> kind.name().equalsIgnoreCase(element.getAttribute("content")))
                        .map(element -> new ExportFormat(element, kind))
                        .sorted(Comparator.comparing(ExportFormat::id)))
                .toList();
    }

    /** The one with the given id, or an {@link InputException} that lists them. */
    public static ExportFormat named(String id) {
        return all().stream()
                .filter(format -> format.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no export format '" + id + "'. Installed are: "
                        + all().stream().map(ExportFormat::id).collect(Collectors.joining(", ")) + "."));
    }

    public String id() {
        return String.valueOf(element.getAttribute("id"));
    }

    /** What it writes, in words. */
    public String name() {
        return Objects.requireNonNullElse(element.getAttribute("name"), id());
    }

    /** The usual file ending, without a dot. */
    public String extension() {
        return Objects.requireNonNullElse(element.getAttribute("extension"), "txt");
    }

    public Content.Kind kind() {
        return kind;
    }

    /** Writes the content. If that fails, with an {@link InputException}, earlier files of the same names are intact. */
    public void write(Content content, Path file) {
        Path target = file.toAbsolutePath();
        if (Files.isDirectory(target)) {
            throw new InputException(file + " is a folder. Name the file to write.");
        }
        try {
            Path scratch = Files.createTempDirectory(Files.createDirectories(target.getParent()), ".export");
            try {
                call(content, scratch.resolve(target.getFileName()));
                publish(scratch, target);
            } finally {
                for (Path left : list(scratch)) {
                    Files.delete(left);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    "Cannot write " + file + ": " + e.getMessage() + ". Check that the folder can be"
                            + " written to and that the disk is not full.",
                    e);
        }
    }

    private void call(Content content, Path file) throws IOException {
        try {
            ((Exporter) element.createExecutableExtension("class")).write(content, file);
        } catch (InputException | CancellationException | UncheckedIOException e) {
            throw e;
        } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new InputException(
                    "The exporter '" + id() + "' of the plug-in "
                            + element.getContributor().getName() + " failed with " + e
                            + ". Report this to the plug-in's maker.",
                    e);
        }
    }

    /** Moves the files into place, the one that was asked for last. */
    private static void publish(Path scratch, Path target) throws IOException {
        Path main = scratch.resolve(target.getFileName());
        for (Path file : list(scratch)) {
            if (Files.isRegularFile(file) && !file.equals(main)) {
                Path place = target.getParent().resolve(scratch.relativize(file));
                Files.createDirectories(place.getParent());
                Files.move(file, place, StandardCopyOption.ATOMIC_MOVE);
            }
        }
        Files.move(main, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Everything in a folder, each entry before its parent. */
    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
