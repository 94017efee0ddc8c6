package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The lists that go back to CAD and to the instrument. */
class PointListsTest {
    /** P lies 300 ft north and 400 ft east of A. Q has only a starting value. */
    private static final String JOB = """
            name,east [US ft],north [US ft],height [US ft],role,note
            A,6400000,2000000,100.5,fixed,"Pin, <bent> & ""old\"""
            B,6400400,2000000,,fixed,=1+1
            P,6400399,2000301,,new,
            Q,6400100,2000100,,new,
            from,to,distance [US ft]
            A,P,500
            B,P,300
            """;

    @TempDir
    Path folder;

    @Test
    void pnezdIsInTheNetsOwnFeetAndHoldsNoStartingValue() throws Exception {
        Run run = export(JOB, "out.pnezd.csv");
        assertEquals(
                List.of(
                        "A,2000000.0000,6400000.0000,100.5000,\"Pin, <bent> & \"\"old\"\"\"",
                        "B,2000000.0000,6400400.0000,,'=1+1",
                        "P,2000300.0000,6400400.0000,,"),
                Files.readAllLines(folder.resolve("out.pnezd.csv")));
        assertTrue(run.err().contains("Q has no fixed or adjusted position"), run.err());
        assertTrue(run.err().contains("The list is in US ft"), run.err());
    }

    @Test
    void landXmlStatesItsUnitAndKeepsTextAsText() throws Exception {
        export(JOB, "out.land.xml");
        Element root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out.land.xml").toFile())
                .getDocumentElement();
        assertEquals(
                "USSurveyFoot", ((Element) root.getElementsByTagName("Imperial").item(0)).getAttribute("linearUnit"));
        NodeList points = root.getElementsByTagName("CgPoint");
        assertEquals(3, points.getLength());
        assertEquals("Pin, <bent> & \"old\"", ((Element) points.item(0)).getAttribute("desc"));
        assertEquals("2000000.00000 6400000.00000 100.50000", points.item(0).getTextContent());
        assertEquals("2000300.00000 6400400.00000", points.item(2).getTextContent());
    }

    @Test
    void northComesFirstWhateverTheAxes() throws Exception {
        export("name,x (east),y (north),height,role\n7,10.5,20.25,3,new\n", "out.asc");
        assertEquals(List.of("7,20.2500,10.5000,3.0000,"), Files.readAllLines(folder.resolve("out.asc")));
    }

    @Test
    void aNetWithoutAGridIsRefused() throws Exception {
        Path file = new Samples(folder).write("a.snx", Samples.text("two-sites.snx"));
        Run run = InProcess.run(
                "convert", file.toString(), "-o", folder.resolve("out.pnezd").toString());
        assertTrue(run.status() == 2 && run.err().contains("no map grid"), run.err());
    }

    private Run export(String table, String name) throws Exception {
        Run run = InProcess.run(
                "convert",
                new Samples(folder).write("job.csv", table).toString(),
                "-o",
                folder.resolve(name).toString());
        assertEquals(0, run.status(), run.err());
        return run;
    }
}
