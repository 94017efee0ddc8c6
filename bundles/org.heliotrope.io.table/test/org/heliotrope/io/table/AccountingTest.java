package org.heliotrope.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.heliotrope.model.snapshot.ObservationData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing in a table is left out, or counted twice, without a word. */
class AccountingTest extends TableFixture {
    private static final String HEADS = "from,to,direction [gon],distance~";
    private static final String ROWS = "A,B,0,50.012~A,C,71.2034,61.377~B,A,0,50.014~B,C,322.1180,58.902~";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
name,n,e,colour~A,1,2,red|role=new|columns-unread|colour
name,n,e,~A,1,2,7|role=new|columns-unread|column 4
A,1,2,3|role=new columns=name,n,e|columns-unread|column 4
name,n,e,lat,lon~A,1,2,47,8|role=new|cells-unused|column lat
name,n,e,role,sigma [mm]~A,1,2,weighted,5~B,3,4,fixed,5|``|cells-unused|row 3
from,to,backsight,direction~A,B,C,1-2-3|``|cells-unused|column backsight
from,to,distance,length~A,B,5,6|``|cells-unused|column length
name,n,e,role~A,1,2,new~A,1,2,fixed|``|role-unused|A
name,n,e,role~A,,,fixed|``|role-unused|A
name,n,e,misclosure~A,1,2,~,,,0.03|role=new|rows-unread|row 3
from,to,distance~A,B,5~Total,,5|``|rows-unread|row 3
name,n,e~A,1,2~Total,1,2|role=new|rows-unread|row 3
K1 5000.5 x~name n e~A 1 2|role=new|rows-unread|row 1
Control points~name,n,e~# checked~A,1,2|role=new|rows-text|rows 1, 3
""")
    void whatIsNotUsedIsReported(String text, String options, String code, String named) throws IOException {
        read(text, options);
        assertTrue(message(code).contains(named), findings.toString());
    }

    @Test
    void emptyAndDismissedColumnsNeedNoWord() throws IOException {
        read("name,n,e,colour~A,1,2,", "role=new");
        read("A,9,1,2", "role=new columns=name,-,n,e");
        assertEquals(List.of(), findings);
    }

    @Test
    void aStationMayStandInARowOfItsOwn() throws IOException {
        List<ObservationData> read =
                read("from,to,distance~A,,~,B,5~Tuesday~B,C,6~C~,A,7", "").observations();
        assertEquals(
                List.of("A", "B", "C"), read.stream().map(ObservationData::from).toList());
        assertTrue(message("rows-unread").contains("row 4 "));
    }

    @ParameterizedTest
    @ValueSource(strings = {HEADS + ROWS + ROWS, HEADS + ROWS + HEADS + ROWS, HEADS + ROWS + ROWS + ROWS})
    void aTablePastedAgainIsReadOnce(String text) throws IOException {
        assertEquals(8, read(text, "").observations().size());
        assertEquals("rows-repeated", warnings().get(0));
    }

    @Test
    void whatFollowsTheCopyKeepsItsStation() throws IOException {
        List<ObservationData> read =
                read(HEADS + ROWS + "D,A,0,9~" + ROWS + ",E,5,7", "").observations();
        assertEquals(12, read.size());
        assertEquals(List.of("B", "E"), read.get(11).points());
    }

    @Test
    void equalReadingsStay() throws IOException {
        assertEquals(
                12,
                read(HEADS + ROWS + "B,C,322.1180,58.902~B,A,0,50.014", "")
                        .observations()
                        .size());
        assertEquals(List.of(), warnings());
        assertTrue(message("rows-equal").contains("6, 7"));
    }

    @Test
    void aShortStretchOrASortedCopyStaysWithAWarning() throws IOException {
        assertEquals(
                8,
                read(HEADS + "A,B,0,50~A,C,71,61~".repeat(2), "").observations().size());
        assertEquals(
                16,
                read(HEADS + ROWS.replaceAll("[^~]+~", "$0$0"), "")
                        .observations()
                        .size());
        assertEquals(List.of("rows-equal", "rows-equal"), warnings());
    }
}
