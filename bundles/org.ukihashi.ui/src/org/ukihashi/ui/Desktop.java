package org.ukihashi.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;

/** Hands files to the programs that the system has for them. */
public final class Desktop {
    private Desktop() {}

    /** Opens the file, and returns whether the system has a program for it. */
    public static boolean tryOpen(Path file) {
        String name = String.valueOf(file.getFileName());
        Program program = Program.findProgram(name.substring(Math.max(0, name.lastIndexOf('.'))));
        return program != null && Files.exists(file) && program.execute(file.toString());
    }

    /** Opens the file, or else tells the user where it is. */
    public static void open(Path file) {
        if (!tryOpen(file)) {
            Ui.tell(
                    MessageDialog.INFORMATION,
                    "Open " + file.getFileName(),
                    Files.exists(file)
                            ? "This system names no program for such files. Open it yourself from\n\n" + file
                            : file + " does not exist.");
        }
    }
}
