package org.ukihashi.analysis.input;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.file.ModelFile;

/** Bad input that belongs to one element of the model. The message starts with the file, the line and the element. */
public final class ElementException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient EObject element;
    private final String reason;

    public ElementException(EObject element, String reason) {
        super(ModelFile.locate(element) + ": " + reason);
        this.element = element;
        this.reason = reason;
    }

    /** Does the work, and blames the element for any bad input that no other element has been blamed for. */
    public static <T> T within(EObject element, Supplier<T> work) {
        try {
            return work.get();
        } catch (ElementException e) {
            throw e;
        } catch (InputException e) {
            throw new ElementException(element, String.valueOf(e.getMessage()));
        }
    }

    public EObject element() {
        return element;
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }
}
