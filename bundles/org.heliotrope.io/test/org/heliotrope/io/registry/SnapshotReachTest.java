package org.heliotrope.io.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Cluster;
import org.heliotrope.model.Covariance;
import org.heliotrope.model.Direction;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Role;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;
import org.junit.jupiter.api.Test;

/** Takes each attribute of the metamodel away in turn. A solver must see that, unless the attribute is listed here as none of its business. */
class SnapshotReachTest {
    /** Labels, history and pictures; and the choice of solver with its options, which are handed over beside the snapshot. */
    private static final Pattern NO_SOLVERS_BUSINESS = Pattern.compile(
            "Backdrop.*|Source.*|Original.*|Notice.*|Acceptance.*|SolverOption.*|Settings.solver|Project.logo|Traceable.note"
                    + "|Network.checksum|Point.heightSource|Instrument.runDate");

    private static final Map<Class<?>, List<Field>> FIELDS = new HashMap<>();

    @Test
    void everyAttributeReachesTheSnapshot() throws ReflectiveOperationException {
        Map<String, EAttribute> unseen = new TreeMap<>();
        ModelPackage.eINSTANCE.eAllContents().forEachRemaining(item -> {
            if (item instanceof EAttribute attribute) {
                unseen.put(attribute.getEContainingClass().getName() + "." + attribute.getName(), attribute);
            }
        });
        unseen.keySet().removeIf(NO_SOLVERS_BUSINESS.asMatchPredicate());
        for (EClass frame : EveryAttributeTest.frames()) {
            for (int plainness = 0; plainness < 3; plainness++) {
                Network network = usable(frame, plainness);
                long whole = digest(network);
                assertEquals(whole, digest(EcoreUtil.copy(network)));
                for (String name : List.copyOf(unseen.keySet())) {
                    if (digest(without(unseen.get(name), network)) != whole) {
                        unseen.remove(name);
                    }
                }
            }
        }
        assertEquals(Set.of(), unseen.keySet());
    }

    /** Some attributes hide others, as a covariance does an instrument, so the plainer specimens lack those. */
    private static Network usable(EClass frame, int plainness) {
        Network network = Specimen.create(frame);
        network.getSources().clear();
        if (network.getFrame() instanceof EarthFrame earth) {
            earth.setDefinition(null);
            earth.setGeoid("none");
            earth.setSystem("EPSG:4258");
            earth.setVectorFrame("EPSG:7912");
            earth.setVectorTransformation(null);
            network.getGroups().stream()
                    .filter(Cluster.class::isInstance)
                    .forEach(group -> ((Cluster) group).setFrame(null));
        }
        network.getPoints().get(0).setRoleZ(plainness == 0 ? Role.WEIGHTED : Role.UNKNOWN);
        for (ObservationGroup group : network.getGroups()) {
            for (Observation observation : group.getObservations()) {
                observation.setEnabled(plainness > 0);
                observation.setFixed(plainness == 0);
                if (plainness > 1) {
                    observation.unsetSigma();
                }
                if (plainness > 1 && observation instanceof Sight sight && group instanceof Setup) {
                    Stream.of("from", "to", "instrumentHeight", "targetHeight")
                            .forEach(name -> sight.eUnset(sight.eClass().getEStructuralFeature(name)));
                }
                if (observation instanceof Direction direction) {
                    direction.setMicroscopes("1 26.4 2 4.2");
                }
            }
            if (plainness > 0) {
                group.setCovariance(null);
            }
            if (plainness > 1 && group instanceof Setup setup) {
                setup.setIndependent(false);
                setup.getObservations().addAll(EcoreUtil.copyAll(setup.getObservations()));
            }
        }
        return network;
    }

    private static Network without(EAttribute attribute, Network network) {
        Network copy = EcoreUtil.copy(network);
        Stream.Builder<EObject> items = Stream.<EObject>builder().add(copy);
        copy.eAllContents().forEachRemaining(items);
        for (EObject item : items.build()
                .filter(attribute.getEContainingClass()::isInstance)
                .toList()) {
            if (item.eGet(attribute) instanceof Boolean flag) {
                item.eSet(attribute, !flag);
            } else if (item.eGet(attribute) instanceof String text) {
                item.eSet(attribute, text + "1");
            } else if (attribute.getEType().getInstanceClass() == String.class) {
                item.eSet(attribute, "EPSG:4978");
            } else if (item instanceof Covariance covariance) {
                ObservationGroup group = (ObservationGroup) covariance.eContainer();
                Groups.setCovariance(
                        group, BandMatrix.of(group.getObservations().size(), 0, (i, j) -> 1.0));
            } else {
                item.eUnset(attribute);
            }
        }
        return copy;
    }

    private static long digest(Network network) throws ReflectiveOperationException {
        return digest(Snapshot.of(network), Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Of all values that can be reached. An object of the network itself is no copy, and does not count. */
    private static long digest(Object value, Set<Object> seen) throws ReflectiveOperationException {
        if (value == null
                || value instanceof Number
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Enum) {
            return String.valueOf(value).hashCode();
        }
        if (!seen.add(value) || value instanceof Catalog) {
            return 0;
        }
        long digest = 1;
        for (Object part : partsOf(value)) {
            digest = 31 * digest + digest(part, seen);
        }
        return digest;
    }

    private static Collection<?> partsOf(Object value) throws ReflectiveOperationException {
        List<Object> parts = new ArrayList<>();
        if (value instanceof Collection<?> items) {
            parts.addAll(items);
        } else if (value instanceof Map<?, ?> map) {
            parts.addAll(map.values());
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(parts::add);
        } else if (value.getClass().isArray()) {
            IntStream.range(0, Array.getLength(value)).forEach(i -> parts.add(Array.get(value, i)));
        } else if (value instanceof EObject item) {
            if (!(EcoreUtil.getRootContainer(item) instanceof Network)) {
                item.eClass().getEAllAttributes().forEach(attribute -> parts.add(item.eGet(attribute)));
                parts.addAll(item.eContents());
            }
        } else if (value.getClass().getName().startsWith("org.heliotrope")) {
            for (Field field : FIELDS.computeIfAbsent(value.getClass(), kind -> List.of(kind.getDeclaredFields()))) {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    parts.add(field.get(value));
                }
            }
        }
        return parts;
    }
}
