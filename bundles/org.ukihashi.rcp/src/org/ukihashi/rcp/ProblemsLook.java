package org.ukihashi.rcp;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;

/** Fits the IDE's Problems view, which is laid out for thousands of compiler messages, to a model's few findings. */
@NonNullByDefault({})
final class ProblemsLook {
    private static final int MESSAGE_WIDTH = 900;

    private ProblemsLook() {}

    /** The view asks for these images by name, and only the IDE's own application declares them. */
    static void declareImages(IWorkbenchConfigurer configurer) {
        Map<String, String> signs = Map.of(
                "ERROR",
                ISharedImages.IMG_OBJS_ERROR_TSK,
                "WARNING",
                ISharedImages.IMG_OBJS_WARN_TSK,
                "INFO",
                ISharedImages.IMG_OBJS_INFO_TSK);
        signs.forEach((severity, shared) -> {
            ImageDescriptor sign = configurer.getWorkbench().getSharedImages().getImageDescriptor(shared);
            configurer.declareImage("IMG_OBJS_" + severity + "_PATH", sign, true);
            configurer.declareImage("IMG_ETOOL_PROBLEMS_VIEW_" + severity, sign, true);
        });
        configurer.declareImage("IMG_ETOOL_PROBLEMS_VIEW", Icons.descriptor("done"), true);
        configurer.declareImage("IMG_ETOOL_PROBLEM_CATEGORY", Icons.descriptor("group"), true);
    }

    /** Widens the view's messages once it opens, and unfolds each group as it first appears. */
    static void watch(IWorkbenchPage page) {
        Optional.ofNullable(page.findViewReference(IPageLayout.ID_PROBLEM_VIEW))
                .map(view -> view.getPart(true))
                .ifPresent(view -> {
                    if (view.getSite().getSelectionProvider() instanceof TreeViewer viewer) {
                        Tree tree = viewer.getTree();
                        Set<Object> seen = Collections.newSetFromMap(new WeakHashMap<>());
                        tree.addListener(
                                SWT.Paint,
                                event -> Stream.of(tree.getItems())
                                        .map(TreeItem::getData)
                                        .filter(group -> group != null && seen.add(group))
                                        .forEach(group -> Ui.later(() -> {
                                            if (!tree.isDisposed()) {
                                                tree.getColumn(0)
                                                        .setWidth(Math.max(
                                                                MESSAGE_WIDTH,
                                                                tree.getColumn(0)
                                                                        .getWidth()));
                                                viewer.expandToLevel(group, 1);
                                            }
                                        })));
                    }
                });
    }
}
