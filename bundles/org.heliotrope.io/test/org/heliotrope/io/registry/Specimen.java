package org.heliotrope.io.registry;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.Frame;
import org.heliotrope.model.Location;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Original;
import org.heliotrope.model.Role;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.Target;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.snapshot.BandMatrix;

/** Makes a network with an object of every class of the metamodel, in which every attribute has a value other than its default. */
final class Specimen {
    private int counter;

    private Specimen() {}

    static Network create(EClass frame) {
        return new Specimen().network(frame);
    }

    static List<EClass> kindsOf(EClass general) {
        return ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(kind -> !kind.isAbstract() && general.isSuperTypeOf(kind))
                .toList();
    }

    /** Each value that is set, with the class and the attribute that hold it. */
    static Set<String> facts(Network network) {
        Set<String> facts = new TreeSet<>();
        network.eAllContents().forEachRemaining(item -> {
            for (EStructuralFeature feature : item.eClass().getEAllStructuralFeatures()) {
                boolean isContent = feature instanceof EReference reference && reference.isContainment();
                if (!isContent && item.eIsSet(feature) && feature != ModelPackage.Literals.TRACEABLE__STORED_LINE) {
                    Object value = item.eGet(feature) instanceof Target target ? target.getName() : item.eGet(feature);
                    facts.add(item.eClass().getName() + "." + feature.getName()
                            + Arrays.deepToString(new Object[] {value}));
                }
            }
        });
        return facts;
    }

    private Network network(EClass frame) {
        Network network = (Network) make(ModelPackage.Literals.NETWORK);
        network.setFrame((Frame) make(frame));
        if (network.getFrame() instanceof EarthFrame earth) {
            earth.setSystem("geographic grs80");
        }
        for (ObservationGroup group : network.getGroups()) {
            group.setInstrument(network.getInstruments().get(0).getName());
            int size = group.getObservations().size();
            Groups.setCovariance(group, BandMatrix.of(size, 1, (i, j) -> i.equals(j) ? 1e-4 : 1e-6));
            if (group instanceof Setup setup) {
                for (Observation observation : group.getObservations()) {
                    if (observation instanceof Sight sight) {
                        sight.setTarget(setup.getTargets().get(0));
                    }
                }
            }
        }
        return network;
    }

    private EObject make(EClass kind) {
        EObject item = EcoreUtil.create(kind);
        for (EAttribute attribute : kind.getEAllAttributes()) {
            item.eSet(attribute, other(attribute, attribute.getDefaultValue()));
        }
        if (item instanceof Original original) {
            original.setAttribute("note");
        }
        if (item instanceof Location) {
            item.eUnset(ModelPackage.Literals.OBSERVATION__TO);
        }
        for (EReference part : kind.getEAllContainments()) {
            List<EObject> parts =
                    kindsOf(part.getEReferenceType()).stream().map(this::make).toList();
            item.eSet(part, part.isMany() ? parts : parts.get(0));
        }
        return item;
    }

    /** Numbers are small and all different, so that they suit any attribute. */
    private Object other(EAttribute attribute, Object value) {
        counter++;
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            int next = value == constants[1] ? 0 : 1;
            return type == Role.class ? Role.WEIGHTED : constants[next];
        }
        return switch (type.getSimpleName()) {
            case "double" -> 0.25 + counter / 8192.0;
            case "int" -> attribute.getName().equals("fade") ? 7 : 2 + counter;
            case "boolean" -> !(Boolean) value;
            case "String" -> "t" + counter;
            case "byte[]" -> new byte[] {(byte) counter};
            case "double[]" -> new double[] {counter};
            default -> throw new AssertionError("Give " + type + " a specimen");
        };
    }
}
