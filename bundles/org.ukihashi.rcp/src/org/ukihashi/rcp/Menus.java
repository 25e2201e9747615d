package org.ukihashi.rcp;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IEvaluationService;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.session.RecentModels;

/** The menus and the tool bar that an IDE would otherwise bring. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
    private static final String PREFERENCES = "org.ukihashi.ui.preferences";

    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer bars) {
        super(bars);
        window = bars.getWindowConfigurer().getWindow();
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        Stream.of(
                        ActionFactory.CLOSE,
                        ActionFactory.SAVE,
                        ActionFactory.SAVE_AS,
                        ActionFactory.QUIT,
                        ActionFactory.UNDO,
                        ActionFactory.REDO,
                        ActionFactory.CUT,
                        ActionFactory.COPY,
                        ActionFactory.PASTE,
                        ActionFactory.DELETE,
                        ActionFactory.RESET_PERSPECTIVE,
                        ActionFactory.ABOUT)
                .forEach(factory -> register(factory.create(owner)));
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        // Ids of our own keep the IDE's many contributions out of these menus.
        var file = new MenuManager("&File", "org.ukihashi.rcp.file");
        file.add(new GroupMarker("open"));
        file.add(new GroupMarker("recent"));
        file.add(recentModels());
        section(file, ActionFactory.CLOSE, ActionFactory.SAVE, ActionFactory.SAVE_AS);
        section(file, ActionFactory.QUIT);
        var edit = new MenuManager("&Edit", "org.ukihashi.rcp.edit");
        section(edit, ActionFactory.UNDO, ActionFactory.REDO);
        section(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE);
        var views = new MenuManager("Show &View");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        var layout = new MenuManager("&Window", "org.ukihashi.rcp.window");
        layout.add(views);
        section(layout, ActionFactory.RESET_PERSPECTIVE);
        // The IDE's bundles bring dozens of pages for programmers, which are left out.
        layout.add(new Action("&Preferences…") {
            @Override
            public void run() {
                PreferencesUtil.createPreferenceDialogOn(
                                window.getShell(),
                                PREFERENCES,
                                new String[] {PREFERENCES},
                                null,
                                PreferencesUtil.OPTION_FILTER_LOCKED)
                        .open();
            }
        });
        var help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        help.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        help.add(new Separator());
        // The command's own icon lies in a bundle that only the IDE has.
        help.add(Ui.action("&About Ukihashi", "model/Bridge", getAction(ActionFactory.ABOUT.getId())::run));
        Stream.of(file, edit, new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS), layout, help)
                .forEach(bar::add);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        var tools = new ToolBarManager(SWT.FLAT);
        Stream.of(ActionFactory.SAVE, ActionFactory.UNDO, ActionFactory.REDO)
                .forEach(factory -> tools.add(new CommandContributionItem(new CommandContributionItemParameter(
                        window, "org.ukihashi.rcp." + factory.getId(), factory.getCommandId(), SWT.PUSH))));
        // By itself, a button asks whether its command is enabled only when another part becomes active.
        Stream.of(ActionFactory.UNDO, ActionFactory.REDO)
                .forEach(factory -> getAction(factory.getId()).addPropertyChangeListener(change -> {
                    if (IAction.ENABLED.equals(change.getProperty())) {
                        Ui.later(() -> PlatformUI.getWorkbench()
                                .getService(IEvaluationService.class)
                                .requestEvaluation(ISources.ACTIVE_PART_NAME));
                    }
                }));
        bar.add(new ToolBarContributionItem(tools, "org.ukihashi.rcp.tools"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private MenuManager recentModels() {
        var menu = new MenuManager("Open &Recent");
        menu.add(new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                List<Path> models = RecentModels.list();
                IAction none = Ui.action("No model has been opened yet", "model/Bridge", () -> {});
                none.setEnabled(false);
                Stream<IAction> actions = models.isEmpty()
                        ? Stream.of(none)
                        : models.stream()
                                .map(model -> Ui.action(
                                        RecentModels.shortName(model, models).replace("&", "&&")
                                                + (model.toString().contains("@") ? "@" : ""),
                                        "model/Bridge",
                                        () -> Ui.attemptInWorkspace(
                                                "Open", () -> ModelEditor.open(window.getActivePage(), model))));
                return actions.map(ActionContributionItem::new).toArray(IContributionItem[]::new);
            }
        });
        return menu;
    }

    private void section(IMenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        Stream.of(factories).forEach(factory -> menu.add(getAction(factory.getId())));
    }
}
