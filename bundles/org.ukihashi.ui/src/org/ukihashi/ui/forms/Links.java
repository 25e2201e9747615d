package org.ukihashi.ui.forms;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.ukihashi.ui.Ui;

/** Links with an icon, which do something. */
public final class Links {
    private Links() {}

    /** Bad input that the work meets is shown in a dialog. */
    public static ImageHyperlink create(FormToolkit toolkit, Composite parent, String text, Image icon, Runnable work) {
        ImageHyperlink link = toolkit.createImageHyperlink(parent, SWT.CENTER);
        link.setText(text);
        link.setImage(icon);
        link.setUnderlined(false);
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> Ui.attempt(text, work)));
        return link;
    }
}
