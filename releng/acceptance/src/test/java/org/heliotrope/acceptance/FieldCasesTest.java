package org.heliotrope.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Small jobs that each show one habit or mistake of the field or the office. */
class FieldCasesTest {
    @TestFactory
    List<DynamicTest> eachGivesItsRightResult(@TempDir Path scratch) throws IOException {
        return Cases.of("field", scratch);
    }
}
