package org.heliotrope.io.map;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.geodesy.internal.Definitions;
import org.heliotrope.io.Exporter;
import org.heliotrope.io.Transfer;
import org.heliotrope.io.support.StakeoutPoint;
import org.heliotrope.io.support.XmlOutput;
import org.heliotrope.model.Network;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.solver.Result;

/** Writes the points as LandXML 1.2. */
public final class LandXmlExporter implements Exporter {
    private static final int DECIMALS = 5;

    @Override
    public boolean needsResult() {
        return true;
    }

    @Override
    public void write(Network network, Optional<Result> solved, OutputStream out, Transfer transfer)
            throws IOException {
        Result result = solved.orElseThrow();
        List<StakeoutPoint> points = StakeoutPoint.of(network, result, transfer);
        LengthUnit unit = StakeoutPoint.unitOf(result);
        LocalDateTime now = LocalDateTime.now().withNano(0);
        XmlOutput xml = new XmlOutput(out);
        xml.open(
                "LandXML",
                "xmlns",
                "http://www.landxml.org/schema/LandXML-1.2",
                "version",
                "1.2",
                "date",
                now.format(DateTimeFormatter.ISO_LOCAL_DATE),
                "time",
                now.format(DateTimeFormatter.ISO_LOCAL_TIME));
        writeUnits(unit, xml);
        Optional<EarthData> earth = result.network().frame().earth();
        if (earth.isPresent()) {
            xml.empty(
                    "CoordinateSystem",
                    "name",
                    earth.get().system().name(),
                    "epsgCode",
                    epsgCode(network, earth.get(), unit));
        }
        String title = result.network().project().title();
        if (!title.isEmpty()) {
            xml.empty("Project", "name", title);
        }
        xml.empty("Application", "name", "Heliotrope");
        xml.open("CgPoints", "desc", result.isSolved() ? "" : "The adjustment failed.");
        for (StakeoutPoint point : points) {
            transfer.progress().checkCancelled();
            String place = String.join(
                    " ",
                    Decimals.fixed(point.north(), DECIMALS),
                    Decimals.fixed(point.east(), DECIMALS),
                    Decimals.fixed(point.height(), DECIMALS));
            xml.text("CgPoint", place.strip(), "name", point.name(), "desc", point.description());
        }
        xml.finish();
    }

    /** The schema asks for all five. */
    private static void writeUnits(LengthUnit unit, XmlOutput xml) throws IOException {
        xml.open("Units");
        if (unit == LengthUnit.METRE) {
            xml.empty(
                    "Metric",
                    "linearUnit",
                    "meter",
                    "areaUnit",
                    "squareMeter",
                    "volumeUnit",
                    "cubicMeter",
                    "temperatureUnit",
                    "celsius",
                    "pressureUnit",
                    "HPA");
        } else {
            xml.empty(
                    "Imperial",
                    "linearUnit",
                    unit == LengthUnit.FOOT ? "foot" : "USSurveyFoot",
                    "areaUnit",
                    "squareFoot",
                    "volumeUnit",
                    "cubicYard",
                    "temperatureUnit",
                    "fahrenheit",
                    "pressureUnit",
                    "inHG");
        }
        xml.close();
    }

    /** A code also says the unit and the axes, so it is given only where the coordinates have those. */
    private static String epsgCode(Network network, EarthData earth, LengthUnit unit) {
        boolean isAsRegistered = earth.system().name().startsWith("EPSG:")
                && Math.abs(Definitions.unit(earth.system().name().split(",")[0]) - unit.metres()) < 1e-11
                && !earth.system().facesSouth();
        Matcher code = Pattern.compile("(?i)(?:EPSG[: ]*)?(\\d+)").matcher(Frames.system(network));
        return isAsRegistered && code.matches() ? code.group(1) : "";
    }
}
