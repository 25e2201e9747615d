package org.ukihashi.ui;

import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's settings, which the workspace keeps. Each is a whole number, or 1 and 0 for on and off. */
public enum Preference {
    RECOVERY_SECONDS("Seconds from an edit to its copy for recovery; 0 for no copy", 5, 600),
    CASES_AT_ONCE("Cases that run at once; 0 for one on each core", 0, 256),
    CHECK_FILES("Check data files and cases after each edit, and not only on saving", 1, 1),
    UNFOLD("Show the rare fields of forms unfolded", 0, 1);

    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.ID);

    static {
        Stream.of(values())
                .forEach(each -> STORE.setDefault(
                        each.name(), each.isSwitch() ? String.valueOf(each.usual == 1) : String.valueOf(each.usual)));
    }

    private final String label;
    private final int usual;
    private final int most;

    Preference(String label, int usual, int most) {
        this.label = label;
        this.usual = usual;
        this.most = most;
    }

    /** Where the settings are kept, by their names. */
    public static IPreferenceStore store() {
        return STORE;
    }

    public String label() {
        return label;
    }

    /** The greatest value allowed. The least is 0. */
    public int most() {
        return most;
    }

    /** Whether it is only on or off. */
    public boolean isSwitch() {
        return most == 1;
    }

    public boolean isOn() {
        return STORE.getBoolean(name());
    }

    public int value() {
        return Math.max(0, Math.min(most, STORE.getInt(name())));
    }
}
