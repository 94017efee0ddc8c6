package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.application.Advisor;
import org.heliotrope.ide.opening.Opener;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs the real workbench on a thread of its own, and fails a test during which an error is logged. */
public final class Workbench implements BeforeEachCallback, AfterEachCallback {
    static final Path ROOT = Path.of(System.getProperty("heliotrope.root"));
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(Long.getLong("heliotrope.patience", 180));
    private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();
    private static final CompletableFuture<Display> DISPLAY = new CompletableFuture<>();

    @Override
    public void beforeEach(ExtensionContext context) {
        if (!DISPLAY.isDone()) {
            start();
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            screenshot(context.getRequiredTestMethod().getName());
        }
        run(() -> Stream.of(window().getShell().getShells())
                .filter(shell -> !shell.isDisposed() && shell.getData() instanceof Window)
                .forEach(Shell::close));
        run(() -> window().getActivePage().closeAllEditors(false));
        List<String> logged = ERRORS.stream().map(IStatus::toString).toList();
        ERRORS.clear();
        assertEquals(List.of(), logged, "errors were logged");
    }

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    /** Runs on the UI thread, and then lets the window catch up. It returns even if a dialog is open. */
    static <T> T call(Supplier<T> work) {
        T value = DISPLAY.join().syncCall(work::get);
        DISPLAY.join().syncExec(() -> {});
        return value;
    }

    /** Gives a command, as its menu item would. */
    static void command(String id) {
        run(() -> {
            try {
                window().getService(IHandlerService.class).executeCommand(id, null);
            } catch (CommandException refused) {
                throw new AssertionError(id, refused);
            }
        });
    }

    /** Waits for a dialog with this title to have the focus. */
    static Shell dialog(String title) {
        await(() -> Display.getCurrent().getActiveShell() != null
                && Display.getCurrent().getActiveShell().getText().equals(title));
        return call(() -> Display.getCurrent().getActiveShell());
    }

    static void awaitMainWindow() {
        await(() -> Display.getCurrent().getActiveShell() == window().getShell());
    }

    static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!call(condition::getAsBoolean)) {
            assertTrue(System.nanoTime() - start < PATIENCE, "the workbench did not get there");
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
    }

    static User open(Path file) {
        run(() -> new Opener(window()).open(file));
        await(() -> ActiveEditor.of(window())
                .filter(editor -> editor.file().name().equals(file.getFileName().toString()))
                .isPresent());
        return new User(call(() -> ActiveEditor.of(window()).orElseThrow()));
    }

    /** Opens a copy of an example, which may be saved. */
    static User copyOf(String example, Path folder) {
        try {
            return open(Files.copy(ROOT.resolve("examples").resolve(example), folder.resolve(example)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static User example(String name) {
        return open(ROOT.resolve("examples").resolve(name));
    }

    static User createNew() {
        return new User(call(() -> new Opener(window()).createNew()));
    }

    private static void start() {
        Locale.setDefault(Locale.ENGLISH);
        Thread ui = new Thread(
                () -> {
                    try {
                        Display display = PlatformUI.createDisplay();
                        display.asyncExec(() -> DISPLAY.complete(display));
                        PlatformUI.createAndRunWorkbench(display, new Advisor(List.of()));
                    } catch (RuntimeException | SWTError failure) {
                        DISPLAY.completeExceptionally(failure);
                    }
                },
                "workbench");
        ui.setDaemon(true);
        ui.start();
        await(() ->
                PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isStarting());
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                ERRORS.add(status);
            }
        });
    }

    /** Keeps a picture of the screen, if the system property {@code heliotrope.shots} names a folder for it. */
    static void screenshot(String name) {
        String folder = System.getProperty("heliotrope.shots");
        if (folder == null) {
            return;
        }
        run(() -> {
            Display display = Display.getCurrent();
            Image image = new Image(display, display.getBounds().width, display.getBounds().height);
            GC screen = new GC(display);
            screen.copyArea(image, 0, 0);
            screen.dispose();
            org.eclipse.swt.graphics.ImageLoader file = new org.eclipse.swt.graphics.ImageLoader();
            file.data = new ImageData[] {image.getImageData()};
            file.save(Path.of(folder, name + ".png").toString(), SWT.IMAGE_PNG);
            image.dispose();
        });
    }
}
