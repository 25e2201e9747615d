package org.ukihashi.ui.document;

import java.util.Objects;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.FeatureChange;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.internal.Formulas;
import org.ukihashi.model.internal.Variables;

/** The one undo stack of a model. Each step is whatever a piece of code changed, recorded by EMF, with the expressions before and after it. */
public final class History {
    private static final int MOST_STEPS = 1000;

    private final IOperationHistory operations = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context = new ObjectUndoContext(this);
    private final Runnable changed;
    private int lastState;
    private int state;
    private int savedState;

    History(Runnable changed) {
        this.changed = changed;
        operations.setLimit(context, MOST_STEPS);
    }

    /** The context under which the workbench's Undo and Redo find the steps. */
    public IUndoContext context() {
        return context;
    }

    boolean isDirty() {
        return state != savedState;
    }

    void markSaved() {
        savedState = state;
    }

    /** For a model that differs from its file in a way that no Undo can take back. */
    void markUnsaved() {
        state = ++lastState;
    }

    void clear() {
        operations.dispose(context, true, true, false);
        markSaved();
    }

    /** Makes the edit as one step. One that throws leaves nothing behind, and one that changes nothing is no step. */
    void record(Bridge bridge, String label, Runnable edit) {
        var before = new Formulas.Snapshot(bridge);
        var recorder = new ChangeRecorder(bridge);
        ChangeDescription changes;
        try {
            edit.run();
            Variables.resolve(bridge);
            changes = recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            before.restore(bridge);
            throw e;
        } finally {
            // A recorder that has ended still listens to every element, and would slow each later edit.
            recorder.dispose();
        }
        if (!before.isLike(new Formulas.Snapshot(bridge))
                || changes.getObjectChanges().stream()
                        .anyMatch(entry ->
                                entry.getValue().stream().anyMatch(change -> differs(entry.getKey(), change)))) {
            var step = new Step(label, bridge, changes, before, state);
            step.addContext(context);
            state = ++lastState;
            operations.add(step);
            changed.run();
        }
    }

    private static boolean differs(EObject element, FeatureChange change) {
        EStructuralFeature feature = change.getFeature();
        return feature.isMany()
                || change.isSet() != element.eIsSet(feature)
                || change.isSet() && !Objects.equals(change.getValue(), element.eGet(feature));
    }

    @NonNullByDefault({})
    private final class Step extends AbstractOperation {
        private final ChangeDescription changes;
        private final Bridge bridge;
        private Formulas.Snapshot otherFormulas;
        private int otherState;

        Step(
                String label,
                Bridge bridge,
                ChangeDescription changes,
                Formulas.Snapshot formulasBefore,
                int stateBefore) {
            super(label);
            this.bridge = bridge;
            otherFormulas = formulasBefore;
            this.changes = changes;
            otherState = stateBefore;
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            return Status.OK_STATUS;
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            var formulasLeft = new Formulas.Snapshot(bridge);
            changes.applyAndReverse();
            otherFormulas.restore(bridge);
            otherFormulas = formulasLeft;
            int left = state;
            state = otherState;
            otherState = left;
            changed.run();
            return Status.OK_STATUS;
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return undo(monitor, info);
        }
    }
}
