package org.heliotrope.io.instruments.topcon;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.io.field.FieldImporter;
import org.heliotrope.io.field.FieldJob;

/** Reads Topcon's GTS-6: one stream of fields, each behind an underscore and a character that says what it is. */
public final class Gts6Importer extends FieldImporter {
    private static final Pattern FIELDS = Pattern.compile("_\\+[^_\\r\\n]{0,16}_ [?<R][-+\\d]\\d{6}");

    /** A raw download is cut into blocks, each with four digits of its own at the end. */
    private static final Pattern FRAME = Pattern.compile("\\d{4}\\x03 *|[\\x00-\\x1F]");

    @Override
    public boolean recognises(String head) {
        return FIELDS.matcher(head).find();
    }

    @Override
    protected void read(InputStream in, FieldJob job) throws IOException {
        List<String> lines = job.lines(in);
        Gts6Fields fields = new Gts6Fields(job);
        StringBuilder field = new StringBuilder();
        int start = 1;
        for (int number = 1; number <= lines.size(); number++) {
            for (char c : FRAME.matcher(lines.get(number - 1)).replaceAll("").toCharArray()) {
                if (c == '_') {
                    fields.take(field.toString(), start);
                    field.setLength(0);
                    start = number;
                }
                field.append(c);
            }
        }
        fields.take(field.toString(), start);
        fields.finishSight();
    }
}
