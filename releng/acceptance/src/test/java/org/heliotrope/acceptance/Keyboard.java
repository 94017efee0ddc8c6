package org.heliotrope.acceptance;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;

/** The display has one keyboard and one mouse, so the processes that run tests take turns with their windows. */
final class Keyboard {
    private static FileChannel turn;
    private static int windows;

    private Keyboard() {}

    static synchronized void take() throws IOException {
        if (windows++ == 0) {
            turn = FileChannel.open(
                    Run.ROOT.resolve(".build/keyboard.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            turn.lock();
        }
    }

    static synchronized void giveBack() throws IOException {
        if (--windows == 0) {
            turn.close();
        }
    }
}
