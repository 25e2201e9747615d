package org.ukihashi.ui.wizard;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.Projects;
import org.ukihashi.ui.editor.ModelEditor;

/** The rows of a wizard that name a new model and its folder, and the writing of that model. */
final class Destination {
    private static final String FILE = "bridge.ukihashi";

    private final Text name;
    private final Text folder;

    Destination(Rows rows) {
        name = rows.text("Name", "required", "");
        folder = rows.path(
                "Folder",
                "a new one in the workspace",
                () -> Optional.ofNullable(new DirectoryDialog(rows.grid.getShell()).open()));
    }

    String name() {
        return name.getText().strip();
    }

    /** Why no model can be written there. */
    Optional<String> fault() {
        try {
            if (name().isEmpty()
                    || folder.getText().isBlank() && !Projects.freeName(name()).equals(name())) {
                return Optional.of("Give a name that a folder can have, and that no other project has.");
            }
            return Files.exists(file())
                    ? Optional.of(file() + " exists already. Choose another folder.")
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Writes the model and opens it, or tells the user why not. Returns whether it was done. */
    boolean create(String title, Supplier<Bridge> model) {
        return Ui.attemptInWorkspace(title, () -> {
            fault().ifPresent(why -> {
                throw new InputException(why);
            });
            Bridge bridge = model.get();
            Path file = file();
            Files.createDirectories(file.getParent());
            ModelFile.save(bridge, file);
            if (folder.getText().isBlank()) {
                Projects.create(name());
            }
            IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
            ModelEditor.open(
                    PlatformUI.getWorkbench()
                            .showPerspective(
                                    Perspective.ID,
                                    window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window),
                    file);
        });
    }

    private Path file() {
        return (folder.getText().isBlank()
                        ? Projects.folder(name())
                        : Path.of(folder.getText().strip()).toAbsolutePath())
                .resolve(FILE);
    }
}
