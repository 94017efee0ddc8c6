package org.heliotrope.solver.registry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * One contribution to an extension point. Its class is not loaded until it is used.
 *
 * @param <T> the interface that the extension point asks for
 */
public final class Extension<T> {
    private final IConfigurationElement element;
    private final Class<T> type;

    private Extension(IConfigurationElement element, Class<T> type) {
        this.element = element;
        this.type = type;
    }

    /** The contributions in the order of their ids. */
    public static <T> List<Extension<T>> all(String extensionPoint, Class<T> type) {
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(extensionPoint))
                .map(element -> new Extension<>(element, type))
                .sorted(Comparator.comparing(Extension::id))
                .toList();
    }

    public String id() {
        return attribute("id");
    }

    public String name() {
        return attribute("name");
    }

    /** Empty if it is absent. */
    public String attribute(String name) {
        return Objects.toString(element.getAttribute(name), "");
    }

    /** The file name extensions of a format, in lower case and without dots. */
    public List<String> fileExtensions() {
        return List.of(attribute("extensions").toLowerCase(Locale.ROOT).split("\\s*,\\s*"));
    }

    /** @throws IllegalStateException if the class cannot be loaded, naming its plug-in */
    public T create() {
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException broken) {
            throw new IllegalStateException(
                    "the plug-in " + element.getContributor().getName() + " could not be loaded: "
                            + broken.getMessage(),
                    broken);
        }
    }
}
