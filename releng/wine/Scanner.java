import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Holds the file that it is given as a virus scanner would, until a second after somebody begins to replace it. */
public final class Scanner {
    private Scanner() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        // Unlike a channel, this stream does not let Windows replace the file.
        try (FileInputStream held = new FileInputStream(arguments[0])) {
            System.out.println("holding");
            while (!isBeingReplaced()) {
                Thread.sleep(20);
            }
            Thread.sleep(1000);
        }
    }

    private static boolean isBeingReplaced() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("."))) {
            return files.anyMatch(
                    file -> file.toString().endsWith(".tmp") && file.toFile().length() > 0);
        }
    }
}
