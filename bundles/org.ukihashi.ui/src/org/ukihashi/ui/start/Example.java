package org.ukihashi.ui.start;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.model.Case;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Projects;
import org.ukihashi.ui.editor.ModelEditor;

/**
 * A model that ships with the workbench.
 *
 * @param path from the folder of all examples
 */
public record Example(String path, String title, String description) {
    private static final String FOLDER = "examples";
    /** The tutorial's bridge, and the whole design. */
    private static final List<String> FIRST = List.of("seven-span/bridge.ukihashi", "fjord-crossing/bridge.ukihashi");

    /** Its file is short, but it takes long to solve. */
    private static final String LAST = "long-bridge/bridge.ukihashi";

    private static final String PROJECT = "Examples";

    /** Those that run with no further plug-in, the two main ones first and then from the smallest up. */
    public static List<Example> all() {
        Map<String, String> texts = new HashMap<>();
        Shipped.files(FOLDER).forEach((path, entry) -> {
            if (path.endsWith(".ukihashi")) {
                texts.put(path, Shipped.text(entry));
            }
        });
        return texts.entrySet().stream()
                .filter(model -> !model.getValue().contains("plugIn"))
                .sorted(Comparator.comparingInt(model -> FIRST.contains(model.getKey())
                        ? FIRST.indexOf(model.getKey())
                        : LAST.equals(model.getKey())
                                ? Integer.MAX_VALUE
                                : model.getValue().length()))
                .map(model -> new Example(
                        model.getKey(),
                        attribute(model.getValue(), "name"),
                        attribute(model.getValue(), "description")))
                .toList();
    }

    /** Opens the user's own copy. All examples are copied, as they share data, but no file that is there is replaced. */
    public ModelEditor open(IWorkbenchPage page) throws CoreException, IOException {
        IProject project = Projects.create(PROJECT);
        Path folder = project.getLocation().toPath();
        for (Map.Entry<String, URL> file : Shipped.files(FOLDER).entrySet()) {
            if (!Files.exists(folder.resolve(file.getKey()))) {
                Shipped.write(folder.resolve(file.getKey()), Shipped.bytes(file.getValue()));
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        return ModelEditor.open(
                page.getWorkbenchWindow().getWorkbench().showPerspective(Perspective.ID, page.getWorkbenchWindow()),
                folder.resolve(path));
    }

    /** Opens it, and runs its last case. */
    public void openAndRun(IWorkbenchPage page) throws CoreException, IOException {
        ModelDocument document = open(page).document();
        List<Case> cases = document.bridge().getCases();
        document.runs().start(cases.subList(Math.max(0, cases.size() - 1), cases.size()));
    }

    private static String attribute(String xml, String name) {
        Matcher value = Pattern.compile("\\s" + name + "=\"([^\"]*)\"").matcher(xml);
        return value.find() ? value.group(1).replaceAll("\\s+", " ") : "";
    }
}
