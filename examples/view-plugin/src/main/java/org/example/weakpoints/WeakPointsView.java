package org.example.weakpoints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.ide.api.OpenNetwork;
import org.heliotrope.model.Point;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;

/** Lists the new points from the largest error ellipse down. Its selection is the network's. */
public final class WeakPointsView extends ViewPart {
    private final List<Point> shown = new ArrayList<>();
    private org.eclipse.swt.widgets.List list;

    @Override
    public void createPartControl(Composite parent) {
        list = new org.eclipse.swt.widgets.List(parent, SWT.SINGLE | SWT.V_SCROLL);
        list.addListener(SWT.Selection, event -> {
            int row = list.getSelectionIndex();
            OpenNetwork.active().ifPresent(open -> open.select(row < 0 ? List.of() : List.of(shown.get(row))));
        });
        OpenNetwork.follow(list, this::show);
    }

    @Override
    public void setFocus() {
        list.setFocus();
    }

    private void show(Optional<OpenNetwork> active) {
        List<PointResult> points = new ArrayList<>(
                active.flatMap(OpenNetwork::result).map(Result::points).orElse(List.of()));
        points.removeIf(point -> point.ellipse().isEmpty());
        points.sort(Comparator.comparingDouble(WeakPointsView::majorAxis).reversed());
        shown.clear();
        list.removeAll();
        for (PointResult adjusted : points) {
            // The points of a result are counted as those of its network.
            Point point = active.get().network().getPoints().get(adjusted.index());
            shown.add(point);
            list.add(point.getName() + ": " + Decimals.fixed(1000 * majorAxis(adjusted), 1) + " mm");
            if (active.get().selection().contains(point)) {
                list.setSelection(shown.size() - 1);
            }
        }
    }

    private static double majorAxis(PointResult point) {
        return point.ellipse().orElseThrow().a();
    }
}
