package org.heliotrope.io.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives each key and each point a line, which keeps large results small and easy to search. */
@NonNullByDefault({})
public final class LinePerItem extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;
    private static final int DEEPEST_BROKEN = 2;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        breakLine(json);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        breakLine(json);
    }

    private static void breakLine(JsonGenerator json) throws IOException {
        int depth = json.getOutputContext().getNestingDepth();
        if (depth <= DEEPEST_BROKEN) {
            json.writeRaw(depth == 1 ? "\n " : "\n  ");
        }
    }
}
