package org.ukihashi.ui;

import java.io.IOException;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;

/** Small services of the user interface. */
public final class Ui {
    /** The id of this bundle, and the start of the ids of all that it contributes. */
    public static final String ID = "org.ukihashi.ui";

    private Ui() {}

    /** Runs the work on the UI thread, unless the workbench has closed by then. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (PlatformUI.isWorkbenchRunning()
                            && !PlatformUI.getWorkbench().isClosing()) {
                        work.run();
                    }
                });
            }
        }
    }

    /** Tells the user something, in a dialog that does not hold up the caller. */
    public static void tell(int kind, String title, String message) {
        var dialog = new MessageDialog(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                null,
                Wording.of(message).replace("&", "&&"),
                kind,
                0,
                IDialogConstants.OK_LABEL);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    /**
     * Asks a question, and gives the index of the answer; nothing if the user cancels. The first answer is the default one,
     * and must be one that loses nothing.
     */
    public static OptionalInt ask(String title, String question, String... answers) {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                title,
                Wording.of(question).replace("&", "&&"),
                SWT.NONE,
                Stream.concat(Stream.of(answers), Stream.of(IDialogConstants.CANCEL_LABEL))
                        .toArray(String[]::new));
        return answer >= 0 && answer < answers.length ? OptionalInt.of(answer) : OptionalInt.empty();
    }

    /** Does the work, and if its input is bad tells the user why. Returns whether it was done. */
    public static boolean attempt(String title, Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException | AnalysisException e) {
            tell(MessageDialog.ERROR, title, String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** Work that the workspace or the disk may refuse. */
    @FunctionalInterface
    public interface WorkspaceWork {
        void run() throws CoreException, IOException;
    }

    /** The same for work that the workspace or the disk may refuse. */
    public static boolean attemptInWorkspace(String title, WorkspaceWork work) {
        return attempt(title, () -> {
            try {
                work.run();
            } catch (CoreException e) {
                throw new InputException(String.valueOf(e.getMessage()), e);
            } catch (IOException e) {
                throw new InputException("A file could not be read or written: " + e.getMessage(), e);
            }
        });
    }

    /** An action for a menu or tool bar, with one of the {@link Icons}. */
    public static IAction action(String label, String icon, Runnable work) {
        return action(label, Icons.descriptor(icon), work);
    }

    /** An action for a menu or tool bar. Bad input that the work meets is shown in a dialog. */
    public static IAction action(String label, ImageDescriptor icon, Runnable work) {
        return new Action(label, icon) {
            @Override
            public void run() {
                attempt(removeMnemonics(label), work);
            }
        };
    }

    /** The colour 0xRRGGBB. */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
