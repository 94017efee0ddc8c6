package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.heliotrope.ide.backdrop.BackdropDialog;
import org.heliotrope.model.Backdrop;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.plot.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class BackdropTest {
    private static final int PAPER = 0xFFFFFF;

    @Test
    void aPictureIsChosenUndoneSavedAndFoundAgainAfterTheJobHasMoved(@TempDir Path folder) throws IOException {
        Path job = Files.createDirectories(folder.resolve("job/plans")).getParent();
        User user = Workbench.copyOf("bridge-site.hnet", job);
        user.result();
        Box net = Workbench.call(() -> user.document().picture().plan().bounds());
        Path picture = redPictureAround(net, job.resolve("plans"));
        assertEquals(PAPER, commonestColour(user));

        choose(user, picture);
        assertEquals(0xFF7F7F, commonestColour(user), "red, half faded");
        user.press("ctrl+z");
        assertEquals(PAPER, commonestColour(user));
        user.press("ctrl+y");
        awaitBackdrop(user);
        user.press("ctrl+s");
        Workbench.await(() -> !user.editor().isDirty());
        Workbench.run(() -> Workbench.window().getActivePage().closeAllEditors(false));

        User later = Workbench.open(Files.move(job, folder.resolve("moved")).resolve("bridge-site.hnet"));
        awaitBackdrop(later);
        assertEquals(0xFF7F7F, commonestColour(later));
        Workbench.command("org.heliotrope.ide.backdrop.remove");
        assertEquals(PAPER, commonestColour(later));
        assertFalse(later.saved().contains("backdrop"));
    }

    @Test
    void anEmptyNetIsDrawnOverADrawingInItsUnit(@TempDir Path folder) throws IOException {
        String groups =
                "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES 0 CIRCLE 10 5000000 20 7000000 40 50000 "
                        + "0 TEXT 10 4980000 20 6990000 40 6000 50 30 1 Reservoir 0 ENDSEC 0 EOF";
        User user = Workbench.createNew();
        choose(user, Files.writeString(folder.resolve("site.dxf"), groups.replace(' ', '\n') + "\n"));
        Workbench.screenshot("backdrop-drawing");
        assertEquals(0.001, user.document().network().getBackdrop().getUnit());
        Box seen = Workbench.call(() -> user.editor().map().view().ground(0));
        assertTrue(seen.contains(Box.around(5000, 7000, 50)) && seen.height() < 200, seen.toString());
    }

    @Test
    void aLostBackdropIsNamedOnTheMapAndKeptInTheFile() {
        User user = Workbench.example("bridge-site.hnet");
        Backdrop lost = ModelFactory.eINSTANCE.createBackdrop();
        lost.setFile("D:\\plans\\gone.dxf");
        Workbench.run(() -> user.document()
                .apply("", edit -> edit.set(edit.network(), ModelPackage.Literals.NETWORK__BACKDROP, lost)));
        Workbench.await(() -> user.editor().map().layers().backdrop().note().contains("gone.dxf was not found"));
        Workbench.screenshot("backdrop-lost");
        assertTrue(user.saved().contains("gone.dxf"));
    }

    private static void choose(User user, Path file) {
        Workbench.run(() -> Display.getCurrent()
                .asyncExec(() ->
                        BackdropDialog.show(Workbench.window(), user.editor().backdrop(), file)));
        Shell dialog = Workbench.dialog("Backdrop");
        Workbench.screenshot("backdrop-dialog");
        Workbench.run(() -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
        Workbench.awaitMainWindow();
    }

    private static void awaitBackdrop(User user) {
        Workbench.await(() -> !user.editor().map().layers().backdrop().extent().isEmpty());
    }

    /** Ten pixels square, each as wide as the net. */
    private static Path redPictureAround(Box net, Path folder) throws IOException {
        double pixel = Math.max(net.width(), net.height());
        Files.writeString(
                folder.resolve("air.pgw"),
                pixel + "\n0\n0\n" + -pixel + "\n" + (net.minX() - 4 * pixel) + "\n" + (net.maxY() + 4 * pixel) + "\n");
        org.eclipse.swt.graphics.ImageLoader file = new org.eclipse.swt.graphics.ImageLoader();
        file.data = new ImageData[] {new ImageData(10, 10, 8, new PaletteData(new RGB(255, 0, 0)))};
        Workbench.run(() -> file.save(folder.resolve("air.png").toString(), SWT.IMAGE_PNG));
        return folder.resolve("air.png");
    }

    /** Of the map as it is painted, along its diagonal. */
    private static int commonestColour(User user) {
        ImageData pixels = Workbench.call(() -> {
            Control canvas = user.canvas();
            Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
            GC gc = new GC(image);
            canvas.print(gc);
            gc.dispose();
            ImageData data = image.getImageData();
            image.dispose();
            return data;
        });
        Map<Integer, Integer> counts = new HashMap<>();
        for (int y = 0; y < pixels.height; y++) {
            RGB colour = pixels.palette.getRGB(pixels.getPixel(y * pixels.width / pixels.height, y));
            counts.merge(colour.red << 16 | colour.green << 8 | colour.blue, 1, Integer::sum);
        }
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
