package org.ukihashi.ui.results.statistics;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewSite;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.SheetTable;
import org.ukihashi.ui.results.Worker;

/** The table of statistics with its filter. The selected rows are the channels that are plotted. */
final class StatisticsPane extends ResultPane {
    private final SheetTable table = new SheetTable(body, focus::showChannels);
    private final Worker worker = new Worker(this, message -> {});

    StatisticsPane(Composite parent, IViewSite site) {
        super(parent, site);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(table.searchField(bar, "Filter, as in “chain” or “P2 heave”"));
        table.control().addListener(SWT.DefaultSelection, event -> open(ResultView.PLOTS));
        tools.add(Ui.action("Copy the Table", "copy", table::copyAll));
        onCopy(table::copySelection);
    }

    @Override
    protected void show(CaseResult shown) {
        worker.run(() -> StatisticsSheet.of(shown), sheet -> {
            table.show(sheet);
            table.select(focus.channels());
        });
    }

    @Override
    protected void follow(Focus.Change change, CaseResult shown) {
        table.select(focus.channels());
    }

    @Override
    protected void clear() {
        worker.cancel();
        table.clear();
    }
}
