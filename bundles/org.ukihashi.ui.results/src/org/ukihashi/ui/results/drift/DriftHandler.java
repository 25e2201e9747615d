package org.ukihashi.ui.results.drift;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the drift wizard, which needs no model. */
@NonNullByDefault({})
public final class DriftHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        DriftWizard.open(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
        return null;
    }
}
