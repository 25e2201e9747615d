package org.ukihashi.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ui.PlatformUI;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.ui.Wording;

/** Shows a model's findings in the Problems view. */
public final class Markers {
    /** The markers' type. */
    public static final String TYPE = "org.ukihashi.ui.finding";
    /** The attribute that holds the element's place: see {@link Places}. */
    public static final String PLACE = "place";
    /** The attribute that holds the name of the feature at fault. */
    public static final String FEATURE = "feature";

    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(work -> {
        var thread = new Thread(work, "Ukihashi markers");
        thread.setDaemon(true);
        return thread;
    });

    private Markers() {}

    /** Replaces the file's markers, in order and off the UI thread, as the workspace may be busy. */
    static void replace(IFile file, Optional<String> damage, List<Finding> findings) {
        List<Map<String, Object>> markers = new ArrayList<>();
        damage.ifPresent(text -> markers.add(Map.of(IMarker.MESSAGE, text, IMarker.SEVERITY, IMarker.SEVERITY_ERROR)));
        findings.forEach(finding -> markers.add(attributes(finding)));
        IWorkspace workspace = file.getWorkspace();
        ICoreRunnable write = monitor -> {
            if (file.exists()) {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                for (Map<String, Object> marker : markers) {
                    file.createMarker(TYPE, marker);
                }
            }
        };
        WRITER.execute(() -> {
            try {
                if (PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isClosing()) {
                    workspace.run(write, null, IWorkspace.AVOID_UPDATE, null);
                }
            } catch (CoreException e) {
                if (file.exists()) {
                    ILog.get().log(e.getStatus());
                }
            }
        });
    }

    private static Map<String, Object> attributes(Finding finding) {
        EStructuralFeature feature = finding.feature();
        String element = Wording.describe(finding.element());
        int severity = switch (finding.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case ADVICE -> IMarker.SEVERITY_INFO;
        };
        return Map.of(
                IMarker.MESSAGE,
                element + ": " + finding.message(),
                IMarker.SEVERITY,
                severity,
                IMarker.LOCATION,
                element,
                PLACE,
                Places.of(finding.element()),
                FEATURE,
                feature == null ? "" : feature.getName());
    }
}
