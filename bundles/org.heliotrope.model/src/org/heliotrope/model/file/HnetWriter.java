package org.heliotrope.model.file;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.Covariance;
import org.heliotrope.model.Frame;
import org.heliotrope.model.Network;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.snapshot.BandMatrix;

/** Writes a network as a .hnet file: one object a line, in the model's order, leaving out what has its default. */
public final class HnetWriter {
    private final XMLStreamWriter xml;
    private final AngleUnit angleUnit;
    private final Map<EClass, List<EAttribute>> attributes = new HashMap<>();

    private HnetWriter(XMLStreamWriter xml, AngleUnit angleUnit) {
        this.xml = xml;
        this.angleUnit = angleUnit;
    }

    public static void write(Network network, OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml = new WstxOutputFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            new HnetWriter(xml, network.getSettings().getAngleUnit()).write(network, "\n");
            xml.writeCharacters("\n");
            xml.close();
        } catch (XMLStreamException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }

    private void write(EObject object, String indent) throws XMLStreamException {
        xml.writeCharacters(indent);
        xml.writeStartElement(HnetSyntax.elementName(object.eClass()));
        if (object instanceof Network) {
            xml.writeAttribute("version", String.valueOf(HnetSyntax.VERSION));
        }
        EAttribute text = null;
        for (EAttribute attribute : attributes.computeIfAbsent(object.eClass(), HnetSyntax::attributes)) {
            if (!object.eIsSet(attribute) && !isAlwaysWritten(object, attribute)) {
                continue;
            }
            if (HnetSyntax.isText(attribute)) {
                text = attribute;
            } else {
                xml.writeAttribute(attribute.getName(), HnetSyntax.format(object, attribute, angleUnit));
            }
        }
        if (object instanceof Covariance covariance) {
            writeRows(covariance, indent);
        } else if (text != null) {
            xml.writeCharacters(HnetSyntax.format(object, text, angleUnit));
        } else if (!object.eClass().getEAllContainments().isEmpty()
                && !object.eContents().isEmpty()) {
            for (EObject child : object.eContents()) {
                write(child, indent + "  ");
            }
            xml.writeCharacters(indent);
        }
        xml.writeEndElement();
    }

    /** A reader should not have to know the defaults of what decides the meaning of every number. */
    private static boolean isAlwaysWritten(EObject object, EAttribute attribute) {
        return attribute.getEType().getInstanceClass().isEnum() && (attribute.isRequired() || object instanceof Frame);
    }

    private void writeRows(Covariance covariance, String indent) throws XMLStreamException {
        BandMatrix matrix =
                Groups.covariance((ObservationGroup) covariance.eContainer()).orElseThrow();
        for (int i = 0; i < matrix.size(); i++) {
            StringJoiner row = new StringJoiner(" ", indent + "  ", "");
            for (int j = i; j < matrix.size() && j - i <= matrix.band(); j++) {
                row.add(Decimals.exact(matrix.get(i, j)));
            }
            xml.writeCharacters(row.toString());
        }
        xml.writeCharacters(indent);
    }
}
