package org.heliotrope.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a long detail survey in each field format: a set-up for every hundred sights, the first of which goes to the station before. */
enum InstrumentFiles {
    GSI(
            "",
            "110001+%1$08d 88..10+00001500",
            "110001+%2$08d 21.322+%6$03d00000 22.322+09900000 31..00+%5$08d 87..10+00001300",
            ""),
    JXL(
            "<JOBFile><FieldBook><TargetRecord ID=\"t\"><PrismConstant>0</PrismConstant><TargetHeight>1.3</TargetHeight></TargetRecord>",
            "<StationRecord ID=\"%1$d\"><StationName>%1$d</StationName><TheodoliteHeight>1.5</TheodoliteHeight></StationRecord>",
            "<PointRecord><Name>%2$d</Name><Circle><HorizontalCircle>%3$.4f</HorizontalCircle><VerticalCircle>89</VerticalCircle>"
                    + "<EDMDistance>%4$.3f</EDMDistance></Circle><StationID>%1$d</StationID><TargetID>t</TargetID></PointRecord>",
            "</FieldBook></JOBFile>"),
    RW5("MO,AD0,UN1,SF1.0,AU0\nLS,HI1.5,HR1.3", "OC,OP%1$d", "SS,OP%1$d,FP%2$d,AR%3$.4f,ZE89.0000,SD%4$.3f,--KERB", ""),
    M5(
            "For M5|Adr     1|TI  INPUT                      |th          1.300 m   |ih          1.500 m   |                      |",
            "For M5|Adr     2|TI  KN STAT                    |                      |                      |                      |\n"
                    + "For M5|Adr     3|PI1           S    %1$12d|                      |                      |Z           0.000 m   |",
            "For M5|Adr     4|PI1                %2$12d|SD %4$14.3f m   |Hz %3$14.4f DMS |V1        89.0000 DMS |",
            ""),
    SDR(
            "00NMSDR33 V04-04.02     01-Jan-24 08:00 111111\n03NM1.300",
            "02TP%1$16d" + " ".repeat(48) + "1.500",
            "09F1%1$16d%2$16d%4$-16.3f89.0            %3$-16.4f",
            ""),
    GT6("", "_'%1$d_(_)1.500", "_+%2$d_ ?+%5$08dm0890000+%6$03d0000d+%5$08dt60+00+00000_*_,1.300", ""),
    GT7("UNITS   M,D", "STN     %1$d,1.500,", "SS      %2$d,1.300,\nSD      %3$.4f,89.0000,%4$.3f", ""),
    RAW(
            "CO,Dist Units: Metres\nCO,Angle Units: DDDMMSS",
            "ST,%1$d,,,,1.500,0.0000,0.0000",
            "SS,%2$d,1.300,%4$.3f,%3$.4f,89.0000,10:00:00,KERB",
            ""),
    XML(
            "<LandXML><Units><Metric linearUnit=\"meter\" angularUnit=\"grads\"/></Units><Survey>",
            "<InstrumentSetup id=\"%1$d\" stationName=\"%1$d\" instrumentHeight=\"1.5\"/>",
            "<RawObservation setupID=\"%1$d\" horizAngle=\"%3$.4f\" zenithAngle=\"99\" slopeDistance=\"%4$.3f\" targetHeight=\"1.3\">"
                    + "<TargetPoint name=\"%2$d\"/></RawObservation>",
            "</Survey></LandXML>");

    private static final int SIGHTS_OF_A_SETUP = 100;

    private final String head;
    private final String station;
    private final String sight;
    private final String tail;

    /** The arguments of a sight are station, target, direction, metres, millimetres, and the direction as a whole number. */
    InstrumentFiles(String head, String station, String sight, String tail) {
        this.head = head;
        this.station = station;
        this.sight = sight;
        this.tail = tail;
    }

    List<String> lines(int sights) {
        List<String> lines = new ArrayList<>(List.of(head));
        for (int i = 0; i < sights; i++) {
            int from = 1 + i / SIGHTS_OF_A_SETUP;
            int step = i % SIGHTS_OF_A_SETUP;
            if (step == 0) {
                lines.add(String.format(Locale.ROOT, station, from));
            }
            int to = step < 2 ? from - 1 + 2 * step : 100_000 + i;
            int millimetres = 20_000 + i % 50_000;
            lines.add(String.format(
                    Locale.ROOT, sight, from, to, 3.0 * step, millimetres / 1000.0, millimetres, 3 * step));
        }
        lines.add(tail);
        return lines;
    }
}
