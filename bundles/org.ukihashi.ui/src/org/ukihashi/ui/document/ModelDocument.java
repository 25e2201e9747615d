package org.ukihashi.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.ukihashi.analysis.input.NamedFiles;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.ModelReader;
import org.ukihashi.model.internal.ModelResource;
import org.ukihashi.model.provider.BridgeItemProviderAdapterFactory;

/** A model that is open in an editor. Everything here is for the UI thread; jobs work on copies of the model. */
public final class ModelDocument {
    private final IFile file;
    private final Path path;
    private final Listeners listeners = new Listeners();
    private final History history = new History(this::changed);
    private final BridgeItemProviderAdapterFactory providers = new BridgeItemProviderAdapterFactory();
    private final Inspector inspector;
    private final Runs runs;
    private final ShownCase shownCase = new ShownCase(this);
    private final ResultNames resultNames = new ResultNames(this);
    private Bridge bridge = BridgeFactory.eINSTANCE.createBridge();
    private Optional<String> damage = Optional.empty();
    private List<Object> selection = List.of();
    private String stamp = "";

    /** Reads the file. One that cannot be read gives a document with its {@link #damage}. */
    public ModelDocument(IFile file) {
        this.file = file;
        path = file.getLocation().toPath();
        inspector = new Inspector(this);
        runs = new Runs(this);
        reload();
    }

    public IFile file() {
        return file;
    }

    public Path path() {
        return path;
    }

    /** The model; an empty one while the file is damaged. Change it only inside {@link #change}. */
    public Bridge bridge() {
        return bridge;
    }

    /** Why the file cannot be read. While it cannot, the document is neither changed nor saved. */
    public Optional<String> damage() {
        return damage;
    }

    public History history() {
        return history;
    }

    /** The geometry, the findings and the stored results. */
    public Inspector inspector() {
        return inspector;
    }

    public Runs runs() {
        return runs;
    }

    public ShownCase shownCase() {
        return shownCase;
    }

    ResultNames resultNames() {
        return resultNames;
    }

    /** The files that no export may replace: the model's own, those that it names, and those that its results read. */
    public List<Path> inputs() {
        List<Path> files = NamedFiles.of(bridge);
        files.add(path);
        files.addAll(inspector.watchedFiles());
        return files;
    }

    /** The EMF item provider of an element, as the wanted kind. */
    public <T> T provider(EObject element, Class<T> kind) {
        return kind.cast(providers.adapt((Object) element, kind));
    }

    /** Calls the listener on each change of the topic until the owner is disposed. */
    public void on(Topic topic, Widget owner, Runnable listener) {
        listeners.add(topic, owner, listener);
    }

    /** Lets the listeners that a page of the editor owns wait while the page is hidden. */
    public void restWhileHidden(Control page) {
        listeners.restWhileHidden(page);
    }

    /** Tells the topic's listeners. */
    public void fire(Topic topic) {
        listeners.fire(topic);
    }

    /** Makes an edit as one step of the undo stack. If it throws, the model stays as it was. */
    public void change(String label, Runnable edit) {
        requireIntact();
        history.record(bridge, label, edit);
    }

    /** Whether the element is still a part of the model. */
    public boolean holds(EObject element) {
        return EcoreUtil.isAncestor(bridge, element);
    }

    /** What is selected: elements of the model, {@link Group}s and {@link FeNode}s. */
    public List<Object> selection() {
        return selection;
    }

    /** The selected elements of one class. */
    public <T> List<T> selected(Class<T> type) {
        return selection.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public void select(List<?> items) {
        if (!selection.equals(items)) {
            selection = List.copyOf(items);
            shownCase.followSelection();
            fire(Topic.SELECTION);
        }
    }

    /** Whether closing would lose something: an edit, or the model itself if its file has gone. */
    public boolean isDirty() {
        return damage.isEmpty() && (history.isDirty() || !Files.exists(path));
    }

    /** Whether another program has written the file since it was read or saved here. */
    public boolean changedOutside() {
        return Files.exists(path) && !stamp.equals(Stamps.of(path));
    }

    /** Drops every edit and reads the file again. */
    public void reload() {
        resultNames.dropEdits();
        shownCase.forgetElements();
        stamp = Stamps.of(path);
        try {
            bridge = ModelFile.load(path);
            damage = Optional.empty();
        } catch (InputException e) {
            bridge = BridgeFactory.eINSTANCE.createBridge();
            damage = Optional.of(String.valueOf(e.getMessage()));
        }
        history.clear();
        showAfresh();
    }

    /** Goes on from the text of a model that was not saved. If that cannot be read, it throws an {@link InputException} and changes nothing. */
    public void recover(String text) {
        Bridge recovered = ModelReader.read(file.getName(), text);
        new ModelResource(path).getContents().add(recovered);
        shownCase.forgetElements();
        bridge = recovered;
        damage = Optional.empty();
        history.clear();
        history.markUnsaved();
        showAfresh();
    }

    private void showAfresh() {
        resultNames.markSaved();
        selection = damage.isEmpty() ? List.of(bridge) : List.of();
        inspector.forgetElements();
        fire(Topic.RELOAD);
        changed();
        fire(Topic.SELECTION);
    }

    /** Writes the file, or throws an {@link InputException} and leaves it as it was. */
    public void save() {
        requireIntact();
        ModelFile.save(bridge, path);
        stamp = Stamps.of(path);
        history.markSaved();
        resultNames.markSaved();
        Projects.refresh(file);
        changed();
    }

    /** Stops the background work. Cases that are running go on, and write their results. */
    public void dispose() {
        inspector.dispose();
        resultNames.dropEdits();
        history.clear();
        providers.dispose();
    }

    /** Throws an {@link InputException} while the file cannot be read. */
    public void requireIntact() {
        if (damage.isPresent()) {
            throw new InputException("The model cannot be read, so it is left as it is. " + damage.get());
        }
    }

    private void changed() {
        resultNames.follow();
        inspector.restart();
        fire(Topic.MODEL);
        select(selection.stream()
                .filter(item -> !(item instanceof EObject element) || holds(element))
                .toList());
    }
}
