package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.Advisor;
import org.heliotrope.ide.files.Opener;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs the real workbench on a thread of its own, and fails a test during which an error is logged. */
public final class Workbench implements BeforeEachCallback, AfterEachCallback {
    static final Path ROOT = Path.of(System.getProperty("heliotrope.root"));
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(3);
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
        run(() -> window().getActivePage().closeAllEditors(false));
        List<String> logged = ERRORS.stream().map(IStatus::toString).toList();
        ERRORS.clear();
        assertEquals(List.of(), logged, "errors were logged");
    }

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    /** Runs on the UI thread, and then lets the window catch up. */
    static <T> T call(Supplier<T> work) {
        return DISPLAY.join().syncCall(() -> {
            T value = work.get();
            while (Display.getCurrent().readAndDispatch()) {
                Thread.onSpinWait();
            }
            return value;
        });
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

    static User example(String name) {
        return open(ROOT.resolve("examples").resolve(name));
    }

    static User createNew() {
        return new User(call(() -> new Opener(window()).createNew()));
    }

    private static void start() {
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
}
