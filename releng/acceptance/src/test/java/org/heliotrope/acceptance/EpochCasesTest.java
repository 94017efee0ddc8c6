package org.heliotrope.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Pairs of epochs whose displacements come from an independent dense computation, and agree with JAG3D's. */
class EpochCasesTest {
    @TestFactory
    List<DynamicTest> eachGivesItsRightResult(@TempDir Path scratch) throws IOException {
        return Cases.of("epochs", scratch);
    }
}
