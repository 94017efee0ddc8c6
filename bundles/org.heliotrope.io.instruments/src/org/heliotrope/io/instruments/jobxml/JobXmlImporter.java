package org.heliotrope.io.instruments.jobxml;

import java.io.IOException;
import java.io.InputStream;
import org.heliotrope.io.field.FieldImporter;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.instruments.xml.Element;
import org.heliotrope.model.file.XmlInput;

/** Reads a JobXML file. Its values are metres and decimal degrees, whatever the controller showed. */
public final class JobXmlImporter extends FieldImporter {
    private static final String ROOT = "JOBFile";

    @Override
    public boolean recognises(String head) {
        return Element.isRoot(ROOT, head);
    }

    @Override
    protected void read(InputStream in, FieldJob job) throws IOException {
        XmlInput xml = Element.open(in, job.origin().file(), ROOT);
        job.title(Element.head(xml).attribute("jobName"));
        FieldBook book = new FieldBook(job);
        while (xml.nextChild()) {
            if (xml.name().equals("FieldBook") || xml.name().equals("Reductions")) {
                while (xml.nextChild()) {
                    book.take(Element.read(xml));
                }
            } else {
                xml.skipElement();
            }
        }
        xml.finishDocument();
        book.finish();
    }
}
