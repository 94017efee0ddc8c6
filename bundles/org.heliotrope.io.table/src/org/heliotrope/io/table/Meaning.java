package org.heliotrope.io.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliotrope.model.snapshot.ObservationType;

/** What a column can hold, with the heads by which it is known, in lower case and without blanks or signs. */
enum Meaning {
    NAME("name id point pointid pointname pointnumber pointno p pt ptid ptno ptnum ptname pointnum pid no nr number "
            + "label mark benchmark punkt punktnummer punktnr punktname pkt pktnr pnr punto ponto"),
    NORTH("north northing northings n hochwert hoch nord nordwert norte gridnorth gridnorthing localn"),
    EAST("east easting eastings e rechtswert rechts ost ostwert est este grideast grideasting locale"),
    X("x xcoord xcoordinate"),
    Y("y ycoord ycoordinate"),
    HEIGHT(
            "height h z elevation elev level rl reducedlevel orthoheight orthometricheight zcoord zcoordinate localz hoehe cota"),
    LATITUDE("latitude lat breite"),
    LONGITUDE("longitude lon long lng"),
    ROLE("role fixed fix control known status rolle festpunkt"),
    HEIGHT_ROLE("heightrole rolez"),
    FROM("from station stations at stn stns stationid stationname setup occupied frompoint fromstation von standpunkt"),
    TO("to target targetid targetpoint foresight fs topoint tostation nach ziel zielpunkt"),
    BACKSIGHT("backsight bs"),
    TYPE("type kind obstype observation typ art"),
    VALUE("value val observed measurement wert messwert"),
    UNIT("unit units einheit"),
    SIGMA_UNIT("sigmaunit smallunit"),
    DIRECTION("direction dir hz ha horizontalcircle richtung", ObservationType.DIRECTION),
    ANGLE("angle winkel", ObservationType.ANGLE),
    AZIMUTH("azimuth az bearing wcb azimut richtungswinkel", ObservationType.AZIMUTH),
    ZENITH("zenith zenithangle zenithdistance za vz zenit zenitwinkel zenitdistanz", ObservationType.ZENITH_ANGLE),
    SLOPE_DISTANCE(
            "slopedistance slope slopedist sdist sdistance schraegstrecke schraegdistanz",
            ObservationType.SLOPE_DISTANCE),
    HORIZONTAL_DISTANCE(
            "horizontaldistance hd hdist hordist horizdist horzdist horizontalstrecke horizontaldistanz",
            ObservationType.DISTANCE),
    /** Horizontal, unless the other columns put that in doubt. */
    DISTANCE("distance dist strecke distanz", ObservationType.DISTANCE),
    HEIGHT_DIFFERENCE(
            "heightdifference dh deltah heightdiff rise hoehenunterschied", ObservationType.HEIGHT_DIFFERENCE),
    DX("dx", ObservationType.VECTOR_X),
    DY("dy", ObservationType.VECTOR_Y),
    DZ("dz", ObservationType.VECTOR_Z),
    ROUTE_LENGTH("routelength length len route laenge"),
    INSTRUMENT_HEIGHT("instrumentheight hi ih instheight instrumentenhoehe"),
    TARGET_HEIGHT("targetheight ht th hr reflectorheight prismheight rodheight zielhoehe reflektorhoehe"),
    SET("set round satz"),
    USED("used enabled on"),
    NOTE(
            "note notes code description desc descr rawdescription featurecode pointcode remark remarks comment comments bemerkung"),
    IGNORED("ignored");

    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\d]");
    private static final Map<String, Meaning> BY_HEAD = new HashMap<>();

    static {
        Stream.of(values())
                .forEach(meaning -> Stream.of(meaning.heads.split(" ")).forEach(head -> BY_HEAD.put(head, meaning)));
    }

    final Optional<ObservationType> type;
    private final String heads;

    Meaning(String heads) {
        this.heads = heads;
        type = Optional.empty();
    }

    Meaning(String heads, ObservationType type) {
        this.heads = heads;
        this.type = Optional.of(type);
    }

    static Optional<Meaning> of(String words) {
        return Optional.ofNullable(BY_HEAD.get(plain(words)));
    }

    static String plain(String words) {
        String spelt = words.toLowerCase(Locale.ROOT)
                .replace("ö", "oe")
                .replace("ä", "ae")
                .replace("δ", "d")
                .replace("σ", "sigma");
        return SIGNS.matcher(spelt).replaceAll("");
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    boolean isCoordinate() {
        return switch (this) {
            case NORTH, EAST, X, Y, HEIGHT, LATITUDE, LONGITUDE -> true;
            default -> false;
        };
    }

    boolean isOfPoints() {
        return isCoordinate() || this == NAME || this == ROLE || this == HEIGHT_ROLE;
    }

    boolean isMountHeight() {
        return this == INSTRUMENT_HEIGHT || this == TARGET_HEIGHT;
    }

    /** Whether its cells are numbers with units. */
    boolean isQuantity() {
        return isCoordinate() || isMeasured() || isMountHeight() || this == ROUTE_LENGTH;
    }

    boolean isMeasured() {
        return type.isPresent() || this == VALUE;
    }

    boolean isAngular() {
        return type.filter(ObservationType::isAngular).isPresent();
    }
}
