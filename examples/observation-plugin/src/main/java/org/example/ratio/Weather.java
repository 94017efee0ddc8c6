package org.example.ratio;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heliotrope.document.Column;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.model.CustomField;
import org.heliotrope.model.CustomRecord;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.plot.layer.MapLayer;
import org.heliotrope.plot.layer.MapSheet;
import org.heliotrope.report.ReportSection;
import org.heliotrope.solver.Result;

/** The records of the weather, as a section of the report and as a layer of the map. */
public final class Weather implements ReportSection, MapLayer {
    private static final Lettering BLUE = new Lettering(11, 0x0072B2, false);

    @Override
    public Optional<Section> of(Result result, Locale language) {
        List<Row> rows = records(result.network()).stream()
                .map(weather -> Row.of(field(weather, "station"), field(weather, "temperature")))
                .toList();
        Table table = new Table(List.of(Column.text("Station"), Column.number("t", "°C")), rows);
        String title = language.getLanguage().equals("de") ? "Wetter" : "Weather";
        return rows.isEmpty() ? Optional.empty() : Optional.of(Section.of(title, table));
    }

    @Override
    public void draw(Pen pen, MapSheet sheet) {
        for (CustomRecord weather : records(sheet.network())) {
            sheet.placeOf(field(weather, "station"))
                    .ifPresent(at ->
                            pen.text(field(weather, "temperature") + " °C", at.getX() - 16, at.getY() + 34, BLUE));
        }
    }

    private static List<CustomRecord> records(Snapshot network) {
        return network.entries(CustomRecord.class).stream()
                .filter(each -> "example-weather".equals(each.getKind()))
                .toList();
    }

    private static String field(CustomRecord weather, String name) {
        return weather.getFields().stream()
                .filter(field -> field.getName().equals(name))
                .map(CustomField::getValue)
                .findFirst()
                .orElse("");
    }
}
