package org.ukihashi.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.ukihashi.analysis.describe.SavedPlots;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.disk.DiskErrors;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.report.HtmlReport;
import org.ukihashi.ui.Desktop;
import org.ukihashi.ui.ResultCache;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;

/** Opens the report of a case with the plots that its model has saved by now. */
public final class Reports {
    private Reports() {}

    /** Opens the report of a case or a study in the system's browser. */
    public static void open(ModelDocument document, StoredResult stored) {
        if (!document.inspector().results().contains(stored)) {
            stored.openReport();
            return;
        }
        Bridge model = ModelFile.copy(document.bridge());
        List<Path> inputs = document.inputs();
        Job.create("Report of " + stored.caseName(), (ICoreRunnable) monitor -> {
                    try {
                        Path report = upToDate(model, stored, inputs);
                        Ui.later(() -> Desktop.open(report));
                    } catch (InputException e) {
                        Ui.later(() -> Ui.tell(MessageDialog.ERROR, "Report", String.valueOf(e.getMessage())));
                    }
                })
                .schedule();
    }

    /**
     * The case's own report.html if it has the model's saved plots. Otherwise a report with them is written to the folder
     * {@code .reports}, because the files of a result are only ever replaced together.
     */
    public static Path upToDate(Bridge model, StoredResult stored, List<Path> inputs) {
        CaseResult result = ResultCache.read(stored);
        if (SavedPlots.forReport(result).equals(SavedPlots.forReport(model))) {
            return stored.folder().resolve("report.html");
        }
        Path folder = stored.folder().resolveSibling(".reports");
        Path file = folder.resolve(stored.folder().getFileName() + ".html");
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(folder + " could not be made for the report (" + DiskErrors.reason(e) + ").", e);
        }
        Exports.write(file, inputs, draft -> Files.writeString(draft, HtmlReport.html(result, model)));
        return file;
    }
}
