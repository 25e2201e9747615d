package org.ukihashi.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Gives model files a place in the workspace, which markers need, without moving them or writing beside them. */
public final class Projects {
    private Projects() {}

    /** The workspace's file for a path. One that lies outside every project is linked into one named after its folder. */
    public static IFile fileFor(Path model) throws CoreException {
        Path path = model.toAbsolutePath().normalize();
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        for (IFile known : root.findFilesForLocationURI(path.toUri())) {
            if (known.getProject().isOpen()) {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
                if (known.exists()) {
                    return known;
                }
            }
        }
        IFile file = create(freeName(Objects.toString(path.getParent().getFileName(), "Models")))
                .getFile(path.getFileName().toString());
        file.createLink(path.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
        return file;
    }

    /** The wanted name, or that name with a number, which no project and no folder of the workspace has. */
    public static String freeName(String wanted) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        String stem = workspace.validateName(wanted, IResource.PROJECT).isOK() ? wanted : "Models";
        String name = stem;
        for (int n = 2; workspace.getRoot().getProject(name).exists() || Files.exists(folder(name)); n++) {
            name = stem + "-" + n;
        }
        return name;
    }

    /** Where a project of this name lies unless it is told otherwise. */
    public static Path folder(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(name);
    }

    /** The open project of this name, which is made if there is none. */
    public static IProject create(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        if (project.getDefaultCharset(false) == null) {
            project.setDefaultCharset("UTF-8", null);
        }
        return project;
    }

    /** Lets the workspace see, in the background, what was written to the model's file or beside it. */
    public static void refresh(IFile model) {
        Job.createSystem("Refresh " + model.getName(), (ICoreRunnable) monitor -> {
                    if (model.getProject().isOpen()) {
                        model.getParent().refreshLocal(IResource.DEPTH_INFINITE, monitor);
                    }
                })
                .schedule();
    }
}
