package org.heliotrope.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Plug-ins on the plain class path of the command line, where starting the framework would take as long as all the rest. They run so only once the
 * framework has found nothing wrong with these very files, and none of them needs what only it gives.
 */
public final class PlainPlugins extends RegistryStrategy {
    private static final List<String> OF_THE_FRAMEWORK = List.of(
            "Bundle-Activator",
            "Bundle-ClassPath",
            "Bundle-Localization",
            "Bundle-NativeCode",
            "DynamicImport-Package",
            "Import-Package",
            "Fragment-Host",
            "Service-Component");

    private static final Pattern ON_THE_CLASS_PATH = Pattern.compile(
            "org\\.heliotrope\\.(?!ide|editor|gef).*|org\\.eclipse\\.emf\\.(common|ecore)|org\\.apache\\.commons\\.math3");

    private final Map<String, ClassLoader> loaders = new ConcurrentHashMap<>();

    public PlainPlugins() {
        super(null, null);
    }

    /** Leaves the file that the launcher looks for, if these plug-ins can run plainly. Its name stands for the content of their jars. */
    public static void approve(List<Plugins.Plugin> plugins) {
        String mark = System.getProperty("heliotrope.plainMark", "");
        try {
            for (Plugins.Plugin plugin : plugins) {
                if (!plugin.problems().isEmpty() || needsTheFramework(plugin)) {
                    return;
                }
            }
            if (!mark.isEmpty() && Plugins.developed().isEmpty()) {
                Files.write(Path.of(mark), new byte[0]);
            }
        } catch (IOException unwritable) {
            // The next command then starts the framework again, which is only slower.
            return;
        }
    }

    /** Adds the extensions of the installed plug-ins to a registry that has this strategy. */
    public void contributeTo(IExtensionRegistry registry) throws IOException {
        for (Path jar : Plugins.jars()) {
            String name = Plugins.symbolicName(jar);
            URLClassLoader loader =
                    new URLClassLoader(new URL[] {jar.toUri().toURL()}, PlainPlugins.class.getClassLoader());
            loaders.put(name, loader);
            URL declaration = loader.findResource("plugin.xml");
            if (declaration != null) {
                try (InputStream in = declaration.openStream()) {
                    registry.addContribution(
                            in, ContributorFactorySimple.createContributor(name), false, name, null, null);
                }
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public Object createExecutableExtension(
            RegistryContributor contributor, String className, String overriddenContributor) throws CoreException {
        ClassLoader loader = loaders.getOrDefault(contributor.getActualName(), PlainPlugins.class.getClassLoader());
        try {
            return Class.forName(className, true, loader)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError broken) {
            throw new CoreException(new Status(
                    IStatus.ERROR, contributor.getActualName(), "The class " + className + " cannot be made", broken));
        }
    }

    /** One that serves only the window may need what it likes, since a command loads none of its classes. */
    private static boolean needsTheFramework(Plugins.Plugin plugin) throws IOException {
        if (Stream.of(Offer.values())
                .allMatch(offer ->
                        offer.isOfTheWindow() || offer.of(plugin.name()).isEmpty())) {
            return false;
        }
        try (JarFile jar = new JarFile(plugin.file().toFile())) {
            Attributes headers = jar.getManifest().getMainAttributes();
            String required =
                    Objects.toString(headers.getValue("Require-Bundle"), "").replaceAll("\"[^\"]*\"", "");
            return OF_THE_FRAMEWORK.stream().anyMatch(header -> headers.getValue(header) != null)
                    || !Stream.of(required.split(","))
                            .map(clause -> clause.split(";")[0].strip())
                            .allMatch(ON_THE_CLASS_PATH.asMatchPredicate());
        }
    }
}
