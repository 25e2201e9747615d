package org.ukihashi.ui.run;

import org.eclipse.swt.graphics.Image;
import org.ukihashi.model.Named;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.document.ModelDocument;

/**
 * How a case or a study stands.
 *
 * @param summary a few words
 * @param detail the reasons, or what to do next
 */
record CaseState(Image icon, String summary, String detail) {
    static CaseState of(ModelDocument document, Named loadCase) {
        String name = Schema.name(loadCase);
        return document.runs()
                .job(name)
                .map(job -> new CaseState(
                        Icons.image("run"), job.describe(), "Running. Cancelling keeps any earlier result."))
                .or(() -> document.runs()
                        .failure(name)
                        .map(message -> new CaseState(Icons.image(Severity.ERROR), "Failed", message)))
                .or(() -> document.inspector()
                        .result(name)
                        .map(result -> result.isStale()
                                ? new CaseState(
                                        Icons.image("stale"),
                                        "Stale",
                                        String.join(" ", result.staleReasons()) + " Double-click to run it again.")
                                : fresh(result)))
                .orElseGet(() -> new CaseState(
                        Icons.image(Icons.descriptor(loadCase.eClass())), "Not run", "Double-click to run it."));
    }

    private static CaseState fresh(StoredResult result) {
        int count = result.warnings().size();
        String next = "Double-click to open the report"
                + (result.runAs().equals(result.caseName())
                        ? "."
                        : ", which still has the name “" + result.runAs() + "”.");
        return count == 0
                ? new CaseState(Icons.image("done"), "Up to date", next)
                : new CaseState(
                        Icons.image(Severity.WARNING),
                        "Up to date, " + count + (count == 1 ? " warning" : " warnings"),
                        "The Details view lists the warnings of a case, and the Studies view those of a study.  "
                                + next);
    }
}
