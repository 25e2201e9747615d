package org.ukihashi.ui.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.disk.DiskErrors;
import org.ukihashi.io.disk.WholeFile;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.OpenModels;

/** Writes what a view shows to a file that the user names. The file appears whole or not at all. */
public final class Exports {
    /** Writes a file. */
    @FunctionalInterface
    public interface Content {
        void write(Path file) throws IOException;
    }

    private Exports() {}

    /** Asks for a file with the given extension, and writes it off the UI thread. The content is made on it. */
    public static void ask(Shell shell, String name, String extension, Supplier<Content> content) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export as " + extension.toUpperCase(Locale.ROOT));
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFileName(ResultFolder.folderName(name) + "." + extension);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen != null) {
            Content made = content.get();
            List<Path> inputs = OpenModels.inputs();
            Job.create("Export " + chosen, (ICoreRunnable) monitor -> {
                        try {
                            write(Path.of(chosen), inputs, made);
                        } catch (InputException e) {
                            Ui.later(() -> Ui.tell(MessageDialog.ERROR, "Export", String.valueOf(e.getMessage())));
                        }
                    })
                    .schedule();
        }
    }

    /** Writes the file unless it is one of the inputs, or leaves an earlier one as it was and throws an {@link InputException}. */
    public static void write(Path file, List<Path> inputs, Content content) {
        try {
            WholeFile.write(file, inputs, content::write);
        } catch (IOException | SWTException e) {
            throw new InputException(
                    file + " could not be written (" + DiskErrors.reason(e)
                            + "). Check that its folder exists, has room and may be written to, and that no other program holds the file.",
                    e);
        }
    }

    /** What the painter draws on white, in the given size in pixels. */
    public static ImageData picture(Display display, int width, int height, Consumer<GC> painter) {
        var image = new Image(display, width, height);
        var gc = new GC(image);
        try {
            try {
                painter.accept(gc);
            } finally {
                gc.dispose();
            }
            return image.getImageData();
        } finally {
            image.dispose();
        }
    }

    /** A picture as a PNG file. */
    public static Content png(ImageData picture) {
        var loader = new ImageLoader();
        loader.data = new ImageData[] {picture};
        return file -> {
            try (OutputStream out = Files.newOutputStream(file)) {
                loader.save(out, SWT.IMAGE_PNG);
            }
        };
    }
}
