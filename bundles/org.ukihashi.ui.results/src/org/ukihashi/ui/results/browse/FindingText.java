package org.ukihashi.ui.results.browse;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.analysis.finding.ElementPath;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.results.perspective.ResultsPerspective;

/** A text that may list findings. A click on one, or Enter with the caret in it, selects its element in the model's editor. */
final class FindingText extends StyledText {
    private final IWorkbenchPage page;

    FindingText(Composite parent, IWorkbenchPage page) {
        super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        this.page = page;
        setMargins(4, 2, 4, 2);
        addListener(SWT.MouseUp, event -> {
            // A drag selects words to copy.
            if (event.button == 1 && getSelectionCount() == 0) {
                select(getOffsetAtPoint(new Point(event.x, event.y)));
            }
        });
        addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                select(getCaretOffset());
            }
        });
        addListener(
                SWT.MouseMove,
                event -> setCursor(
                        findingAt(getOffsetAtPoint(new Point(event.x, event.y))).isPresent()
                                ? getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                                : null));
    }

    /** Shows a text, in which the words of each finding that names an element become a link. */
    void show(String text, List<Finding> findings) {
        setText(text);
        int end = 0;
        for (Finding finding : findings) {
            int start = text.indexOf(finding.text(), end);
            end = start + finding.text().length();
            if (!finding.element().isEmpty()) {
                var link = new StyleRange(
                        start, end - start, getDisplay().getSystemColor(SWT.COLOR_LINK_FOREGROUND), null);
                link.data = finding;
                setStyleRange(link);
            }
        }
    }

    private Optional<Finding> findingAt(int offset) {
        StyleRange style = offset >= 0 && offset < getCharCount() ? getStyleRangeAtOffset(offset) : null;
        return style != null && style.data instanceof Finding finding ? Optional.of(finding) : Optional.empty();
    }

    private void select(int offset) {
        findingAt(offset)
                .ifPresent(finding -> ActiveModel.of(page).document().ifPresent(document -> {
                    EObject element = ElementPath.find(document.bridge(), finding.element());
                    document.select(List.of(element));
                    ResultsPerspective.showModel(page).ifPresent(editor -> editor.reveal(element));
                }));
    }
}
