package org.ukihashi.ui.editor;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;

/** Says why a model cannot be read, in place of the editor's pages. */
final class DamagePage {
    private DamagePage() {}

    static Control create(Composite parent, ModelDocument document) {
        var page = new Composite(parent, SWT.NONE);
        page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        page.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(28, 28)
                .spacing(16, 12)
                .applyTo(page);
        var sign = new Label(page, SWT.NONE);
        sign.setImage(parent.getDisplay().getSystemImage(SWT.ICON_ERROR));
        GridDataFactory.swtDefaults()
                .span(1, 4)
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .applyTo(sign);
        var title = new Label(page, SWT.NONE);
        title.setFont(JFaceResources.getHeaderFont());
        title.setText("This model cannot be read");
        for (String paragraph : List.of(
                document.damage().orElse(""),
                "The file is left as it is. Mend it in a text editor, or restore a copy; it opens here as soon as it can be read.")) {
            var label = new Label(page, SWT.WRAP);
            label.setText(paragraph.replace("&", "&&"));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(300, SWT.DEFAULT)
                    .applyTo(label);
        }
        var button = new Button(page, SWT.PUSH);
        button.setText("Open as Text");
        button.addListener(
                SWT.Selection,
                event -> Ui.attemptInWorkspace(
                        "Open as Text",
                        () -> PlatformUI.getWorkbench()
                                .getActiveWorkbenchWindow()
                                .getActivePage()
                                .openEditor(
                                        new FileEditorInput(document.file()),
                                        "org.eclipse.ui.DefaultTextEditor",
                                        true,
                                        IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID)));
        return page;
    }
}
