package org.ukihashi.ui.session;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.disk.FileContent;
import org.ukihashi.io.disk.WholeFile;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.ModelWriter;
import org.ukihashi.ui.Preference;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;

/**
 * Keeps a copy of a model's unsaved edits in the workspace, and offers it when the model is next opened. Saving or closing the model removes
 * the copy, so one that is found was left by a workbench that was killed. The model's own file is never written here.
 */
public final class Recovery {
    /** One thread, so that a copy is not written after its removal. */
    private static final ExecutorService DISK = Executors.newSingleThreadExecutor(work -> {
        var thread = new Thread(work, "Ukihashi recovery");
        thread.setDaemon(true);
        return thread;
    });

    private static final String SUFFIX = ".recovery";

    private final ModelDocument document;
    private final Path copy;
    private final Display display;
    private final Runnable write = this::write;
    private boolean due;

    /** Whether a copy from before has yet to be recovered or discarded. Until then it is neither replaced nor removed. */
    private boolean inherited;

    /** Follows the document's edits for as long as the owner lasts. */
    public Recovery(ModelDocument document, Widget owner) {
        this.document = document;
        copy = copyOf(document.path());
        display = owner.getDisplay();
        inherited = Files.exists(copy);
        document.on(Topic.MODEL, owner, this::follow);
    }

    /** Where a model's copy is kept. Its first line is the model's path, and the rest is the text that saving would write. */
    public static Path copyOf(Path model) {
        return folder().resolve(UUID.nameUUIDFromBytes(model.toString().getBytes(StandardCharsets.UTF_8)) + SUFFIX);
    }

    /** The models that have a copy. */
    public static List<Path> waiting() {
        List<Path> models = new ArrayList<>();
        for (File kept : Objects.requireNonNullElse(
                folder().toFile().listFiles((parent, name) -> name.endsWith(SUFFIX)), new File[0])) {
            try (BufferedReader lines = Files.newBufferedReader(kept.toPath())) {
                Optional.ofNullable(lines.readLine()).map(name -> Path.of(name)).ifPresent(models::add);
            } catch (IOException | InvalidPathException e) {
                ILog.get().warn("The copy " + kept + " could not be read.", e);
            }
        }
        return models;
    }

    /** Asks whether to go on from the copy, if there is one. Closing the question recovers it, since that loses nothing. */
    public void offer() {
        if (!inherited) {
            return;
        }
        boolean settled = Ui.attemptInWorkspace("Recover", () -> {
            String text = Files.readString(copy);
            FileTime time = Files.getLastModifiedTime(copy);
            boolean newer = Files.exists(document.path())
                    && Files.getLastModifiedTime(document.path()).compareTo(time) > 0;
            String when = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
                    .format(time.toInstant().atZone(ZoneId.systemDefault()));
            String question = "The workbench ended while this model had unsaved edits:\n" + document.path()
                    + "\n\nThey were kept at " + when + "."
                    + (newer ? " The file has been changed since then, and those changes are not among them." : "")
                    + " Recovering them leaves the file as it is until you save.";
            if (MessageDialog.open(
                            MessageDialog.QUESTION,
                            PlatformUI.getWorkbench()
                                    .getModalDialogShellProvider()
                                    .getShell(),
                            "Recover Unsaved Edits",
                            question.replace("&", "&&"),
                            SWT.NONE,
                            "Recover",
                            "Discard")
                    != 1) {
                recover(text.substring(text.indexOf('\n') + 1));
            }
        });
        inherited = false;
        if (settled) {
            follow();
        }
    }

    /** Removes the copy, as the user has saved the edits or chosen to drop them. It waits, since the workbench may be ending. */
    public void close() {
        if (!display.isDisposed()) {
            display.timerExec(-1, write);
        }
        if (!inherited) {
            CompletableFuture.runAsync(this::remove, DISK).join();
        }
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("recovery");
    }

    /** A copy that cannot be read is put aside, where the user can mend it. */
    private void recover(String text) throws IOException {
        try {
            document.recover(text);
        } catch (InputException e) {
            Path aside = Files.move(
                    copy, copy.resolveSibling(copy.getFileName() + ".txt"), StandardCopyOption.REPLACE_EXISTING);
            throw new InputException(
                    "The copy cannot be read: " + e.getMessage() + " Its text is in " + aside + ".", e);
        }
    }

    /** The wait starts at the first edit, so that steady work does not put the copy off. */
    private void follow() {
        if (inherited) {
            return;
        }
        int seconds = Preference.RECOVERY_SECONDS.value();
        if (!document.isDirty() || seconds == 0) {
            DISK.execute(this::remove);
        } else if (!due) {
            due = true;
            display.timerExec(1000 * seconds, write);
        }
    }

    private void write() {
        due = false;
        if (document.isDirty()) {
            Bridge snapshot = ModelFile.copy(document.bridge());
            DISK.execute(() -> {
                try {
                    var text = new ByteArrayOutputStream();
                    text.write((document.path() + "\n").getBytes(StandardCharsets.UTF_8));
                    text.write(new ModelWriter(snapshot, path -> path).bytes());
                    Files.createDirectories(copy.getParent());
                    WholeFile.store(copy, FileContent.of(text.toByteArray()));
                } catch (IOException | InputException e) {
                    ILog.get().warn("No copy for recovery could be kept of " + document.path() + ".", e);
                }
            });
        }
    }

    private void remove() {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            ILog.get().warn("The copy " + copy + " could not be removed.", e);
        }
    }
}
