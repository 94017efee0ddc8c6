package org.heliotrope.io.repeats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.snapshot.ObservationType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatedRecordsTest {
    /** Each letter is a distance to the point of that name, and a capital one with another value. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abcd|abcd|
            abcabc|abc...|WARNING records-copied 4
            abcabcabc|abc......|WARNING records-copied 4
            abcabcd|abc...d|WARNING records-copied 4
            zabcdefghijklyabcdefghijklx|zabcdefghijklyabcdefghijklx|WARNING records-copied 15
            azabcdefghijklmabcdefghijklm|azabcdefghijklmabcdefghijklm|WARNING records-copied 16, WARNING records-identical 3
            abb|abb|WARNING records-identical 3
            aaaaaaaaaaaaaaaa|aaaaaaaaaaaaaaaa|WARNING records-identical 2
            abcABc|abcABc|INFO records-identical 6
            zabcdeABCDEabcd|zabcdeABCDEabcd|WARNING records-identical 12
            """)
    void repeatsAreReportedAndADoubledFileCountsOnce(String given, String kept, String expected) {
        Network network = Networks.create();
        ObservationGroup group = ModelFactory.eINSTANCE.createSetup();
        network.getGroups().add(group);
        for (char letter : given.toCharArray()) {
            Observation distance = Networks.observation(
                    ObservationType.DISTANCE, "S", Character.toString(Character.toLowerCase(letter)));
            distance.setValue(letter);
            distance.setLine(group.getObservations().size() + 1);
            group.getObservations().add(distance);
        }
        List<String> findings = new ArrayList<>();
        new RepeatedRecords(network)
                .switchOffDoubling(finding -> findings.add(finding.severity() + " " + finding.code() + " "
                        + finding.origin().line()));
        StringBuilder left = new StringBuilder();
        for (Observation distance : group.getObservations()) {
            left.append(distance.isEnabled() ? (char) distance.getValue() : '.');
        }
        assertEquals(kept, left.toString());
        assertEquals(expected == null ? "" : expected, String.join(", ", findings));
    }
}
