package org.heliotrope.io.dna;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotrope.model.file.XmlInput;

/** Reads DynaML, the XML form of the same stations and measurements. */
record DynaMl(XmlInput xml, NetworkAssembly assembly) {
    private static final List<String> NUMBERS =
            List.of("X", "Y", "Z", "SigmaXX", "SigmaXY", "SigmaXZ", "SigmaYY", "SigmaYZ", "SigmaZZ");

    void read() throws IOException {
        if (!xml.nextChild() || !xml.name().equals("DnaXmlFormat")) {
            throw xml.error("This is not DynaML: its root element is not <DnaXmlFormat>.");
        }
        assembly.frame(
                Objects.toString(xml.attribute("referenceframe"), ""), Objects.toString(xml.attribute("epoch"), ""));
        while (xml.nextChild()) {
            Measurement item = new Measurement(xml.line());
            String name = xml.name();
            if (!name.equals("DnaStation") && !name.equals("DnaMeasurement")) {
                throw xml.unexpectedIn("DnaXmlFormat");
            }
            readFields(item, item.head);
            if (name.equals("DnaStation")) {
                assembly.station(item.head);
            } else {
                assembly.measurement(item);
            }
        }
        xml.finishDocument();
    }

    /** The names of a cluster's member stand before it, among the measurement's own fields. */
    private void readFields(Measurement item, Measurement.Part into) throws IOException {
        while (xml.nextChild()) {
            String name = xml.name();
            switch (name) {
                case "StationCoord" -> readFields(item, into);
                case "Height" -> {
                    into.fields.put("HeightSystem", Objects.toString(xml.attribute("system"), ""));
                    into.fields.put(name, xml.text());
                }
                case "GPSBaseline", "Clusterpoint", "Directions" -> {
                    Measurement.Part part = new Measurement.Part(xml.line());
                    Stream.of("First", "Second").forEach(end -> part.fields.put(end, into.get(end)));
                    readFields(item, part);
                    NUMBERS.stream()
                            .filter(part.fields::containsKey)
                            .forEach(number -> part.numbers.add(part.get(number)));
                    item.parts.add(part);
                }
                case "GPSCovariance", "PointCovariance" -> {
                    Measurement.Part block = new Measurement.Part(xml.line());
                    readFields(item, block);
                    IntStream.range(0, 9)
                            .forEach(cell -> into.covariances.add(block.get("m" + (1 + cell / 3) + (1 + cell % 3))));
                }
                default -> into.fields.put(name, xml.text());
            }
        }
    }
}
