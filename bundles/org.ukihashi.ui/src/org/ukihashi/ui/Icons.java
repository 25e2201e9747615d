package org.ukihashi.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.ukihashi.model.validation.Severity;

/** The icons in this bundle's folder {@code icons}. The images are shared: do not dispose them. UI thread only. */
public final class Icons {
    private static final Map<String, Optional<ImageDescriptor>> FOUND = new HashMap<>();

    private Icons() {}

    /** The icon {@code icons/NAME.svg}, such as "run", "report", "stale", "chart", "zoom-in", "fit" or "export". */
    public static ImageDescriptor descriptor(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("There is no icon " + name));
    }

    /** The icon of a class of the model: its own, or else its nearest superclass's, or else a plain one. */
    public static ImageDescriptor descriptor(EClass type) {
        List<EClass> line = new ArrayList<>(type.getEAllSuperTypes());
        line.add(type);
        Collections.reverse(line);
        return line.stream()
                .flatMap(each -> find("model/" + each.getName()).stream())
                .findFirst()
                .orElse(descriptor("model/Element"));
    }

    /** See {@link #descriptor(String)}. */
    public static Image image(String name) {
        return image(descriptor(name));
    }

    /** The shared image of a descriptor. */
    public static Image image(ImageDescriptor descriptor) {
        return JFaceResources.getResources().get(descriptor);
    }

    /** The workbench's own sign for a finding. */
    public static Image image(Severity severity) {
        return PlatformUI.getWorkbench()
                .getSharedImages()
                .getImage(
                        switch (severity) {
                            case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
                            case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
                            case ADVICE -> ISharedImages.IMG_OBJS_INFO_TSK;
                        });
    }

    private static Optional<ImageDescriptor> find(String name) {
        return FOUND.computeIfAbsent(
                name, key -> ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + key + ".svg"));
    }
}
