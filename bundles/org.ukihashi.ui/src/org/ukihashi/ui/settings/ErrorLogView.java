package org.ukihashi.ui.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;

/** Eclipse's log of this workspace, the latest entry first: faults of the program itself, and not those of a model. */
@NonNullByDefault({})
public final class ErrorLogView extends ViewPart {
    /** The view's id. */
    public static final String ID = "org.ukihashi.ui.errorLog";

    private static final int MOST_ENTRIES = 300;

    /** An entry of the log's file: its bundle, severity, code and time, then its message, and then all up to the next entry. */
    private static final Pattern ENTRY =
            Pattern.compile("^!ENTRY \\S+ (\\d) -?\\d+ (\\S+ [\\d:]+).*\\R!MESSAGE (.*)", Pattern.MULTILINE);

    private record Entry(int severity, String time, String message, String text) {}

    private final Job reader = Job.createSystem("Read the error log", (ICoreRunnable) monitor -> read());
    private final ILogListener listener = (status, bundle) -> reader.schedule(200);
    private Table table;
    private Text details;

    @Override
    public void createPartControl(Composite parent) {
        var sash = new SashForm(parent, SWT.VERTICAL);
        table = new Table(sash, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (String heading : List.of("Time", "Message")) {
            var column = new TableColumn(table, SWT.NONE);
            column.setText(heading);
            column.setWidth("Time".equals(heading) ? 190 : 800);
        }
        details = new Text(sash, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        details.setText(
                "Select an entry to see its details, and copy them into a report of the fault. The whole log is in "
                        + Platform.getLogFileLocation().toOSString());
        sash.setWeights(2, 1);
        table.addListener(SWT.Selection, event -> details.setText(String.valueOf(event.item.getData())));
        Platform.addLogListener(listener);
        reader.schedule();
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    @Override
    public void dispose() {
        Platform.removeLogListener(listener);
        reader.cancel();
        super.dispose();
    }

    private void read() {
        Path file = Platform.getLogFileLocation().toPath();
        List<Entry> entries = new ArrayList<>();
        try {
            String log = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
            for (String text : log.split("(?m)^(?=!ENTRY |!SESSION )")) {
                Matcher entry = ENTRY.matcher(text);
                if (entry.lookingAt()) {
                    entries.add(
                            0,
                            new Entry(Integer.parseInt(entry.group(1)), entry.group(2), entry.group(3), text.strip()));
                }
            }
        } catch (IOException e) {
            entries.add(new Entry(IStatus.ERROR, "", "The log cannot be read.", e.toString()));
        }
        Ui.later(() -> show(entries.stream().limit(MOST_ENTRIES).toList()));
    }

    private void show(List<Entry> entries) {
        if (table.isDisposed()) {
            return;
        }
        table.removeAll();
        for (Entry entry : entries) {
            var row = new TableItem(table, SWT.NONE);
            row.setText(new String[] {entry.time(), entry.message()});
            row.setImage(Icons.image(
                    entry.severity() == IStatus.ERROR
                            ? Severity.ERROR
                            : entry.severity() == IStatus.WARNING ? Severity.WARNING : Severity.ADVICE));
            row.setData(entry.text());
        }
    }
}
