package org.heliotrope.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.model.Covariance;
import org.heliotrope.model.Entry;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.Location;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Project;
import org.heliotrope.model.SolverOption;
import org.heliotrope.model.Traceable;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/** Reads a .hnet file. Whatever it does not understand is an error, because the next save would lose it. */
public final class HnetReader {
    private final XmlInput xml;
    private final Map<String, EClass> classes = new HashMap<>();
    /** One string for all mentions of a name. */
    private final Map<String, String> strings = new HashMap<>();

    private HnetReader(XmlInput xml) {
        this.xml = xml;
        for (EClassifier classifier : ModelPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type && !type.isAbstract()) {
                classes.put(HnetSyntax.elementName(type), type);
            }
        }
    }

    public static boolean recognises(String head) {
        return head.contains("<" + HnetSyntax.ROOT);
    }

    public static Network read(InputStream in, String file) throws IOException {
        XmlInput xml = new XmlInput(in, file);
        if (!xml.nextChild() || !xml.name().equals(HnetSyntax.ROOT)) {
            throw xml.error("This is not a Heliotrope network: its root element is not <" + HnetSyntax.ROOT + ">.");
        }
        checkVersion(xml, file);
        Network network = Networks.create();
        new HnetReader(xml).readChildren(network);
        xml.finishDocument();
        network.setFile(file);
        return network;
    }

    private static void checkVersion(XmlInput xml, String file) throws InputException {
        String version = Objects.toString(xml.attribute("version"), "").strip();
        if (!version.matches("[1-9]\\d{0,8}")) {
            throw xml.error("<" + HnetSyntax.ROOT + "> needs a format version, such as version=\"1\".");
        }
        if (Integer.parseInt(version) > HnetSyntax.VERSION) {
            throw new InputException(
                    "newer-format",
                    xml.origin(),
                    file + " was saved by a newer Heliotrope, in format version " + version
                            + "; this one reads up to version " + HnetSyntax.VERSION
                            + ". Update Heliotrope to open it.");
        }
    }

    private void readChildren(EObject parent) throws IOException {
        String parentName = xml.name();
        Set<EReference> seen = new HashSet<>();
        while (xml.nextChild()) {
            EClass type = classes.get(xml.name());
            EReference place = type == null ? null : placeFor(type, parent);
            if (type == null || place == null) {
                throw xml.unexpectedIn(parentName);
            }
            if (!place.isMany() && !seen.add(place)) {
                throw xml.error("<" + parentName + "> has more than one <" + xml.name() + ">.");
            }
            EObject child = read(type);
            if (place.isMany()) {
                append(parent, child);
            } else {
                parent.eSet(place, child);
            }
        }
    }

    private static void append(EObject parent, EObject child) {
        if (child instanceof Observation observation) {
            ((ObservationGroup) parent).getObservations().add(observation);
        } else if (child instanceof ObservationGroup group) {
            ((Network) parent).getGroups().add(group);
        } else if (child instanceof Point point) {
            ((Network) parent).getPoints().add(point);
        } else if (child instanceof Entry entry) {
            ((Network) parent).getEntries().add(entry);
        } else if (child instanceof Instrument instrument) {
            ((Network) parent).getInstruments().add(instrument);
        } else {
            ((Network) parent).getSolverOptions().add((SolverOption) child);
        }
    }

    private static @Nullable EReference placeFor(EClass type, EObject parent) {
        for (EReference place : parent.eClass().getEAllContainments()) {
            if (place.getEReferenceType().isSuperTypeOf(type)) {
                return place;
            }
        }
        return null;
    }

    private EObject read(EClass type) throws IOException {
        EObject object = EcoreUtil.create(type);
        Origin start = xml.origin();
        readAttributes(object);
        if (object instanceof Traceable traceable) {
            traceable.setStoredLine(xml.line());
        }
        if (object instanceof Covariance covariance) {
            covariance.setValues(xml.numbers());
        } else if (object instanceof Project project) {
            String text = xml.text();
            if (!text.isEmpty()) {
                set(project, ModelPackage.Literals.PROJECT__DESCRIPTION, text);
            }
        } else {
            readChildren(object);
        }
        if (object instanceof ObservationGroup group) {
            try {
                Groups.covariance(group);
            } catch (IllegalArgumentException misfit) {
                throw new InputException("bad-input", start, misfit.getMessage() + ".");
            }
        }
        return object;
    }

    private void readAttributes(EObject object) throws InputException {
        for (int i = 0; i < xml.attributeCount(); i++) {
            if (!(object.eClass().getEStructuralFeature(xml.attributeName(i)) instanceof EAttribute attribute)
                    || attribute.isTransient()
                    || HnetSyntax.isText(attribute)) {
                throw xml.error("<" + xml.name() + "> has no attribute \"" + xml.attributeName(i) + "\".");
            }
            set(object, attribute, xml.attributeValue(i));
        }
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            boolean isTarget = attribute == ModelPackage.Literals.OBSERVATION__TO && !(object instanceof Location);
            if ((attribute.isRequired() && !(object instanceof Entry) || isTarget)
                    && !HnetSyntax.isText(attribute)
                    && xml.attribute(attribute.getName()) == null) {
                throw xml.error("<" + xml.name() + "> lacks the attribute \"" + attribute.getName() + "\".");
            }
        }
    }

    private void set(EObject object, EAttribute attribute, String text) throws InputException {
        try {
            Object value = HnetSyntax.parse(object, attribute, text);
            object.eSet(
                    attribute,
                    value instanceof String name ? strings.computeIfAbsent(name, Function.identity()) : value);
        } catch (IllegalArgumentException malformed) {
            throw xml.error("In " + attribute.getName() + " of <" + xml.name() + ">, " + malformed.getMessage() + ".");
        }
    }
}
