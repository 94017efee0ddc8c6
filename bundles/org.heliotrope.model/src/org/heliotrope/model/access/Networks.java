package org.heliotrope.model.access;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.Location;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservedCoordinate;
import org.heliotrope.model.Point;
import org.heliotrope.model.SolverOption;
import org.heliotrope.model.VectorComponent;
import org.heliotrope.model.snapshot.ObservationType;

/** Makes the objects of a network. */
public final class Networks {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private static final Map<EAttribute, String> FORMS = new ConcurrentHashMap<>();

    private Networks() {}

    /** What the metamodel says an attribute holds: angle, smallAngle, length, smallLength, point, points, text, an observed value, or nothing. */
    public static String form(EAttribute attribute) {
        return FORMS.computeIfAbsent(
                attribute, key -> Objects.toString(EcoreUtil.getAnnotation(key, "hnet", "form"), ""));
    }

    /** A name of the metamodel in words, such as "far height". */
    public static String words(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z\\d])", " ").toLowerCase(Locale.ROOT);
    }

    /** The names in an attribute that holds several points. */
    public static List<String> names(String points) {
        return Stream.of(points.split(";"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public static Optional<Instrument> instrument(Network network, String name) {
        return network.getInstruments().stream()
                .filter(instrument -> name.equals(instrument.getName()))
                .findFirst();
    }

    /** An empty network with x north, y east and the default settings. */
    public static Network create() {
        Network network = FACTORY.createNetwork();
        network.setProject(FACTORY.createProject());
        network.setFrame(FACTORY.createLocalFrame());
        network.setSettings(FACTORY.createSettings());
        return network;
    }

    public static Point point(String name) {
        Point point = FACTORY.createPoint();
        point.setName(name);
        return point;
    }

    /** An observation without a value. An observed coordinate ignores {@code to}. */
    public static Observation observation(ObservationType type, String from, String to) {
        Observation observation = switch (type) {
            case DIRECTION -> FACTORY.createDirection();
            case ANGLE -> FACTORY.createAngle();
            case AZIMUTH -> FACTORY.createAzimuth();
            case DISTANCE -> FACTORY.createDistance();
            case SLOPE_DISTANCE -> FACTORY.createSlopeDistance();
            case ZENITH_ANGLE -> FACTORY.createZenithAngle();
            case HEIGHT_DIFFERENCE -> FACTORY.createHeightDifference();
            case VECTOR_X, VECTOR_Y, VECTOR_Z, BASELINE_X, BASELINE_Y, BASELINE_Z -> FACTORY.createVectorComponent();
            case LATITUDE -> FACTORY.createLatitude();
            case LONGITUDE -> FACTORY.createLongitude();
            case COORDINATE_X, COORDINATE_Y, COORDINATE_Z, POSITION_X, POSITION_Y, POSITION_Z ->
                FACTORY.createObservedCoordinate();
        };
        Axis axis = type.axis();
        if (observation instanceof VectorComponent component) {
            component.setAxis(axis);
        }
        if (observation instanceof ObservedCoordinate coordinate) {
            coordinate.setAxis(axis);
        } else if (!(observation instanceof Location)) {
            observation.setTo(to);
        }
        observation.setFrom(from);
        return observation;
    }

    /** The options that a network stores for one solver. */
    public static Map<String, String> options(Network network, String solver) {
        Map<String, String> options = new LinkedHashMap<>();
        for (SolverOption option : network.getSolverOptions()) {
            if (solver.equals(option.getSolver())) {
                options.put(option.getKey(), Objects.toString(option.getValue(), ""));
            }
        }
        return options;
    }

    /** The wanted name, or if that is taken the first of "name 2", "name 3" and so on that is not. */
    public static String freeName(String wanted, Predicate<String> taken) {
        return Stream.concat(Stream.of(wanted), IntStream.iterate(2, n -> n + 1).mapToObj(n -> wanted + " " + n))
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Hands on those instruments that a network lacks. One whose name is taken by a different one is renamed, so that
     * no observation changes its weight; the new names are returned by the old.
     */
    public static Map<String, String> adoptInstruments(
            Collection<Instrument> instruments, Network network, Consumer<Instrument> add) {
        Map<String, String> renamed = new HashMap<>();
        for (Instrument instrument : List.copyOf(instruments)) {
            if (network.getInstruments().stream().noneMatch(other -> EcoreUtil.equals(other, instrument))) {
                String name = freeName(
                        instrument.getName(),
                        taken -> instrument(network, taken).isPresent());
                renamed.put(instrument.getName(), name);
                instrument.setName(name);
                add.accept(instrument);
            }
        }
        return renamed;
    }
}
