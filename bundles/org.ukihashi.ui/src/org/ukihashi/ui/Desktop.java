package org.ukihashi.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;

/** Hands files to the programs that the system has for them. */
public final class Desktop {
    private Desktop() {}

    /** Opens the file, or else tells the user where it is. */
    public static void open(Path file) {
        open(
                file,
                () -> Ui.tell(
                        MessageDialog.INFORMATION,
                        "Open " + file.getFileName(),
                        Files.exists(file)
                                ? "This system has no program for such files. Open it yourself from\n\n" + file
                                : file + " does not exist."));
    }

    /** Opens the file. If the system cannot, it runs the alternative on the UI thread. */
    public static void open(Path file, Runnable otherwise) {
        String name = String.valueOf(file.getFileName());
        Program program = Program.findProgram(name.substring(Math.max(0, name.lastIndexOf('.'))));
        if (!Files.exists(file)) {
            otherwise.run();
        } else if (program == null || !program.execute(file.toString())) {
            openWithXdg(file, otherwise);
        }
    }

    /** A Linux with no desktop environment names no program, but may still have a browser. */
    private static void openWithXdg(Path file, Runnable otherwise) {
        try {
            new ProcessBuilder("xdg-open", file.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .thenAccept(ended -> {
                        if (ended.exitValue() != 0) {
                            Ui.later(otherwise);
                        }
                    });
        } catch (IOException notInstalled) {
            otherwise.run();
        }
    }
}
