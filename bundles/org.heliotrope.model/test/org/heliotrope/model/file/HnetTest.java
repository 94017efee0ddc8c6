package org.heliotrope.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Covariance;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.Sight;
import org.heliotrope.model.Traceable;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.history.Sources;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HnetTest {
    private static String sample() throws IOException {
        return sample("version-1.hnet");
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of(
                System.getProperty("heliotrope.root"),
                "bundles/org.heliotrope.model/test/org/heliotrope/model/file",
                name));
    }

    private static Network read(byte[] bytes) throws IOException {
        return HnetReader.read(new ByteArrayInputStream(bytes), "n.hnet");
    }

    private static Network read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String write(Network network) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        HnetWriter.write(network, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void formatOneOpensWhole() throws IOException {
        Network network = read(sample());
        List<ObservationData> observations = Snapshot.of(network).observations();
        assertEquals(Math.PI / 4, observations.get(0).value(), 1e-15);
        assertEquals(Math.toRadians(3e-4 * 0.9), observations.get(0).sigma(), 1e-20);
        assertEquals(0.002 + 0.002 * 2, observations.get(3).sigma(), 1e-15);
        assertEquals(0.0005, observations.get(6).sigma(), 1e-15);
        assertEquals(0.003, observations.get(8).sigma(), 1e-15);
        assertEquals(ObservationType.COORDINATE_Y, observations.get(9).type());
        assertEquals(
                List.of(1.5, 2.0),
                List.of(
                        observations.get(4).instrumentHeight(),
                        observations.get(4).targetHeight()));
        assertEquals(
                List.of(0.0, 0.0),
                List.of(
                        observations.get(5).instrumentHeight(),
                        observations.get(5).targetHeight()));
        assertEquals(
                observations.subList(0, 6),
                Snapshot.of(read(write(network))).observations().subList(0, 6));
    }

    @Test
    void formatOneIsSavedWithNothingChangedButItsSetUps() throws IOException {
        for (String name : List.of("version-1.hnet", "version-1-earth.hnet")) {
            String expected = sample(name).replace("version=\"1\"", "version=\"2\"");
            String saved = write(read(sample(name)));
            assertEquals(
                    expected.replaceAll("(?s)<setup name=\"morning.*?</setup>", ""),
                    saved.replaceAll("(?s)<setup name=\"morning.*?</setup>", ""));
        }
    }

    @Test
    void formatTwoOpensWholeAndIsSavedUnchanged() throws IOException {
        Network network = read(sample("version-2.hnet"));
        List<String> sights = network.getGroups().get(0).getObservations().stream()
                .map(Sight.class::cast)
                .map(sight -> sight.getFrom() + ">" + sight.getTo() + " " + sight.getInstrumentHeight() + "/"
                        + sight.getTargetHeight())
                .toList();
        assertEquals(List.of("Ü>B 1.5/1.8", "Ü>B 1.5/1.8", "Ü>B 1.6/2.15", "Ü>C 1.5/1.8", "Ü>B 0.0/0.1"), sights);
        assertEquals(Optional.of("second"), Sources.rawLine(network, new Origin("a.gsi", 2)));
        assertEquals(withoutContent(sample("version-2.hnet")), withoutContent(write(network)));
        assertEquals(Optional.of("first"), Sources.rawLine(read(write(network)), new Origin("a.gsi", 1)));
    }

    /** Two compressors need not give the same bytes. */
    private static String withoutContent(String text) {
        return text.replaceAll("<content>[^<]+", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "target=\"2\"|target=\"3\"|21|Fewer than 3 targets B",
                "attribute=\"height\"|attribute=\"hight\"|14|<target> has no attribute \"hight\"",
                "55gon|55|18|is not an angle",
                "<content>|<content>AAAA|39|it is damaged"
            })
    void aFaultInWhatFormatTwoAddsIsNamedWithItsLine(String from, String to, int line, String cause) {
        Finding finding = assertThrows(
                        InputException.class,
                        () -> read(sample("version-2.hnet").replace(from, to)))
                .finding();
        assertTrue(finding.message().contains(cause), finding.message());
        assertEquals(new Origin("n.hnet", line), finding.origin());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void anyNumberAndAnyTextComeBackExactly(long seed) throws IOException {
        Random random = new Random(seed);
        List<String> pieces = List.of(
                "<", "&", "\"", "'", "\n", "\r", "\t", " ", "\u0001", "_x0041_", "_x", "é", "😀", "\uD800", "]]>",
                "\uFFFF");
        Network network = read(sample());
        network.eAllContents().forEachRemaining(object -> {
            for (EAttribute attribute : HnetSyntax.attributes(object.eClass())) {
                if (attribute.getEType().getInstanceClass() == double.class) {
                    object.eSet(attribute, random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)));
                } else if (attribute.getEType().getInstanceClass() == String.class) {
                    object.eSet(
                            attribute,
                            random.ints(5, 0, pieces.size())
                                    .mapToObj(pieces::get)
                                    .collect(Collectors.joining()));
                }
            }
        });
        Network again = read(write(network));
        Stream.of(network, again)
                .forEach(any -> any.eAllContents().forEachRemaining(object -> {
                    if (object instanceof Traceable traceable) {
                        traceable.setStoredLine(0);
                    } else if (object instanceof Covariance covariance) {
                        assertArrayEquals(new double[] {4e-6, -1e-6, 9e-6}, covariance.getValues());
                        covariance.setValues(null);
                    }
                }));
        assertTrue(EcoreUtil.equals(network, again));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,\uFEFF,UTF-8",
        "UTF-16LE,\uFEFF,UTF-8",
        "UTF-16BE,'',UTF-16",
        "windows-1250,'',cp-1250",
        "UTF-8,'\n\n',utf-16"
    })
    void anyEncodingGivesTheSameNetwork(String actual, String start, String declared) throws IOException {
        String text = start + sample().replace("UTF-8", declared).replace("\n", "\r\n");
        assertEquals(write(read(sample())), write(read(text.getBytes(actual))));
    }

    @Test
    void anUndeclaredCodePageIsAnErrorWithItsLine() {
        Finding finding = assertThrows(InputException.class, () -> read(sample().getBytes(StandardCharsets.ISO_8859_1)))
                .finding();
        assertEquals("bad-encoding", finding.code());
        assertEquals(10, finding.origin().line());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version=\"1\"|version=\"3\"|2|n.hnet was saved by a newer Heliotrope, in format version 3",
                "x=\"5400000.123\"|x=\"5400000,123\"|9|decimal point",
                "50gon|50|12|is not an angle",
                "roleX=\"fixed\"|roleX=\"held\"|9|none of unused, unknown, fixed",
                "note=|remark=|9|no attribute \"remark\"",
                "<azimuth|<bearing|14|<bearing> does not belong in <setup>",
                "backsight=\"C\"|''|13|lacks the attribute \"backsight\"",
                "0.000009|''|22|needs 3 numbers, not 2",
                "</heliotrope>|''|31|ends too early"
            })
    void aFaultIsNamedWithItsLine(String from, String to, int line, String cause) {
        Finding finding = assertThrows(InputException.class, () -> read(sample().replace(from, to)))
                .finding();
        assertTrue(finding.message().contains(cause), finding.message());
        assertEquals(new Origin("n.hnet", line), finding.origin());
    }

    @Test
    void entitiesAreNeverExpanded(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        String text = "<!DOCTYPE heliotrope [<!ENTITY e SYSTEM '" + secret.toUri()
                + "'>]><heliotrope version='1'><project>&e;</project></heliotrope>";
        assertEquals(
                "bad-xml",
                assertThrows(InputException.class, () -> read(text)).finding().code());
    }

    /** A release must open whatever an earlier one could save, so the samples leave nothing out. */
    @Test
    void theSamplesHoldEveryClassAndAttribute() throws IOException {
        Set<Object> seen = new HashSet<>();
        for (String name :
                List.of("version-1.hnet", "version-1-earth.hnet", "version-2.hnet", "version-2-earth.hnet")) {
            Network network = read(sample(name));
            network.eAllContents().forEachRemaining(object -> {
                seen.add(object.eClass());
                object.eClass().getEAllAttributes().stream()
                        .filter(object::eIsSet)
                        .forEach(seen::add);
            });
        }
        List<EClass> classes = ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> type != ModelPackage.Literals.NETWORK)
                .toList();
        assertEquals(
                List.of(),
                Stream.concat(
                                classes.stream().filter(type -> !type.isAbstract()),
                                classes.stream()
                                        .flatMap(type -> type.getEAttributes().stream())
                                        .filter(attribute -> !attribute.isTransient()))
                        .filter(element -> !seen.contains(element))
                        .map(element -> element.getName())
                        .toList());
    }
}
