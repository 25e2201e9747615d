package org.ukihashi.ui.edit;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ukihashi.ui.document.ModelDocument;

/** Chooses the files that a model names. */
public final class DataFiles {
    private DataFiles() {}

    /** Asks for a file, starting in the model's folder. */
    public static Optional<Path> choose(Shell shell, ModelDocument document, String title) {
        var dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(document.path().getParent().toString());
        return Optional.ofNullable(dialog.open()).map(name -> Path.of(name));
    }

    /** The file as the model names it: from the model's folder, unless it lies on another drive. */
    public static String name(ModelDocument document, Path file) {
        Path folder = document.path().getParent();
        Path whole = folder.resolve(file).normalize();
        return (folder.getRoot().equals(whole.getRoot()) ? folder.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
