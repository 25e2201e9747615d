package org.ukihashi.ui.results;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Shows one of its children at a time, or in their place a note on why there is nothing to show and what to do. */
public final class Deck extends Composite {
    private final StackLayout stack = new StackLayout();
    private final Composite notice = new Composite(this, SWT.NONE);
    private final Label reason = new Label(notice, SWT.WRAP | SWT.CENTER);
    private final Link link = new Link(notice, SWT.NONE);
    private Runnable remedy = () -> {};

    public Deck(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(stack);
        GridLayoutFactory.fillDefaults().margins(16, 8).spacing(0, 8).applyTo(notice);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.END)
                .grab(true, true)
                .hint(100, SWT.DEFAULT)
                .applyTo(reason);
        GridDataFactory.fillDefaults()
                .align(SWT.CENTER, SWT.BEGINNING)
                .grab(true, true)
                .applyTo(link);
        link.addListener(SWT.Selection, event -> remedy.run());
        stack.topControl = notice;
    }

    public void show(Control child) {
        if (stack.topControl != child) {
            stack.topControl = child;
            layout();
        }
    }

    public void say(String text) {
        say(text, "", () -> {});
    }

    /** Shows the text above a link that runs the work. */
    public void say(String text, String linkText, Runnable work) {
        reason.setText(text.replace("&", "&&"));
        link.setText(linkText.isEmpty() ? "" : "<a>" + linkText + "</a>");
        remedy = work;
        show(notice);
        notice.layout();
    }
}
