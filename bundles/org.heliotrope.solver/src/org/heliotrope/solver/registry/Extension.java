package org.heliotrope.solver.registry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.heliotrope.solver.Solver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * One contribution to an extension point. Its class is not loaded until it is used.
 *
 * @param <T> the interface that the extension point asks for
 */
public final class Extension<T> {
    private final IConfigurationElement element;
    private final Class<T> type;
    private final String plugin;

    private Extension(IConfigurationElement element, Class<T> type) {
        this.element = element;
        this.type = type;
        plugin = element.getContributor().getName();
    }

    /** The contributions in the order of their ids. Of two with one id, the product's own counts, or else the first by its plug-in's name. */
    public static <T> List<Extension<T>> all(String extensionPoint, Class<T> type) {
        Set<String> ids = new HashSet<>();
        return declared(extensionPoint, type).stream()
                .filter(extension -> ids.add(extension.id()))
                .toList();
    }

    /** With those that repeat an id. */
    public static <T> List<Extension<T>> declared(String extensionPoint, Class<T> type) {
        // Unit tests run without a registry.
        if (RegistryFactory.getRegistry() == null) {
            return List.of();
        }
        return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(extensionPoint))
                .map(element -> new Extension<>(element, type))
                .sorted(Comparator.<Extension<T>, String>comparing(Extension::id)
                        .thenComparing(extension -> isForeign(extension.plugin()))
                        .thenComparing(Extension::plugin))
                .toList();
    }

    /** Whether a bundle of this name is a user's plug-in. */
    public static boolean isForeign(String plugin) {
        return !plugin.startsWith("org.heliotrope.");
    }

    /** The registry's context, since our own bundles are never started. */
    public static BundleContext framework() {
        return FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext();
    }

    /** The name of its bundle. */
    public String plugin() {
        return plugin;
    }

    /** The bundle whose contribution of the same id counts instead. */
    public Optional<String> hiddenBy() {
        return all(element.getDeclaringExtension().getExtensionPointUniqueIdentifier(), type).stream()
                .filter(other -> other.id().equals(id()) && !other.element.equals(element))
                .map(Extension::plugin)
                .findFirst();
    }

    /** Why it cannot be made. */
    public Optional<String> fault() {
        try {
            if (create() instanceof Solver solver) {
                List.copyOf(solver.options());
            }
            return Optional.empty();
        } catch (RuntimeException | LinkageError | AssertionError fault) {
            return Optional.of(fault instanceof IllegalStateException ? fault.getMessage() : fault.toString());
        }
    }

    /** Puts a question to a new instance. A broken plug-in gives no answer, and does not keep the others from theirs. */
    public <R> Optional<R> ask(Function<T, R> question) {
        try {
            return Optional.of(question.apply(create()));
        } catch (RuntimeException | LinkageError | AssertionError broken) {
            return Optional.empty();
        }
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
                    "its class " + attribute("class") + " cannot be made ("
                            + Objects.requireNonNullElse(broken.getCause(), broken) + ")",
                    broken);
        }
    }
}
