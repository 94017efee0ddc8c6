package org.heliotrope.ide.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.heliotrope.model.file.AtomicFile;
import org.osgi.framework.FrameworkUtil;

/**
 * Lets a second start give its files to the window that is running. That one holds a lock in a folder of the user's, and takes the lists
 * of files that appear there. Whoever deletes a list opens its files, so they are opened once even if the window ends just then.
 */
public final class Handover implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 200;
    private static final int MOST_POLLS = 25;
    private static final String REQUEST = ".open";

    private final Path folder;
    private final ScheduledExecutorService listener = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "Handover");
        thread.setDaemon(true);
        return thread;
    });
    private Optional<FileChannel> lock = Optional.empty();

    /** A window on another screen of the same user is of no help, so each screen has its own folder. */
    public Handover() {
        int screen =
                Objects.hash(System.getenv("DISPLAY"), System.getenv("WAYLAND_DISPLAY"), System.getenv("COMPUTERNAME"));
        folder = Platform.getStateLocation(FrameworkUtil.getBundle(Handover.class))
                .toPath()
                .resolve("handover")
                .resolve(Integer.toHexString(screen));
    }

    /** Says whether a running window has taken the files. */
    public boolean offer(List<Path> files) throws InterruptedException {
        Path request = folder.resolve(UUID.randomUUID() + REQUEST);
        try {
            if (claim()) {
                return false;
            }
            String list =
                    files.stream().map(file -> file.toAbsolutePath().toString()).collect(Collectors.joining("\0"));
            AtomicFile.write(request, out -> out.write(list.getBytes(StandardCharsets.UTF_8)));
            for (int polls = 0; polls < MOST_POLLS && Files.exists(request); polls++) {
                Thread.sleep(POLL_MILLISECONDS);
            }
            return !Files.deleteIfExists(request);
        } catch (IOException failure) {
            ILog.of(Handover.class).warn("Files cannot be given to a running window", failure);
            return false;
        }
    }

    /** Takes the files of later starts, on a thread of its own, from the moment that no older window does. */
    public void listen(Consumer<List<Path>> opener) {
        listener.scheduleWithFixedDelay(() -> takeRequests(opener), 0, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void close() throws IOException {
        listener.shutdown();
        if (lock.isPresent()) {
            lock.get().close();
        }
    }

    private synchronized void takeRequests(Consumer<List<Path>> opener) {
        try {
            if (listener.isShutdown() || !claim()) {
                return;
            }
            try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + REQUEST)) {
                for (Path request : requests) {
                    String list = Files.readString(request);
                    if (Files.deleteIfExists(request)) {
                        opener.accept(Stream.of(list.split("\0")).map(Path::of).toList());
                    }
                }
            }
        } catch (IOException busy) {
            // A virus scanner may hold a list for a moment. One that is never taken is opened by its sender.
            return;
        }
    }

    private boolean claim() throws IOException {
        if (lock.isEmpty()) {
            FileChannel channel = FileChannel.open(
                    Files.createDirectories(folder).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            try {
                lock = channel.tryLock() == null ? Optional.empty() : Optional.of(channel);
            } finally {
                if (lock.isEmpty()) {
                    channel.close();
                }
            }
        }
        return lock.isPresent();
    }
}
