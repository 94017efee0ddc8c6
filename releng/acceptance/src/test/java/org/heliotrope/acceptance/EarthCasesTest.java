package org.heliotrope.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on grids, geoids and classical datums, whose right results PROJ gave. */
class EarthCasesTest {
    @TestFactory
    List<DynamicTest> eachGivesItsRightResult(@TempDir Path scratch) throws IOException {
        return Cases.of("earth", scratch);
    }
}
