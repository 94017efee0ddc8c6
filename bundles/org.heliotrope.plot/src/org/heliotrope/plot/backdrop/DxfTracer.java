package org.heliotrope.plot.backdrop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.solver.Progress;

/** Decides which entities show, and unfolds blocks. */
final class DxfTracer {
    /** The groups that may be visited, those of a block as often as it is inserted. It stops blocks that multiply without end. */
    static final int MOST_STEPS = 40_000_000;

    static final int DEEPEST_BLOCK = 32;

    /** They draw nothing on a plan. */
    private static final Set<String> SILENT = Set.of("SEQEND", "VIEWPORT", "WIPEOUT", "LIGHT", "SUN");

    record Block(DxfEntity head, List<DxfEntity> content) {}

    final Map<String, Block> blocks = new HashMap<>();
    final Set<String> hiddenLayers = new HashSet<>();
    /** A frozen layer also hides all of a block that is inserted on it. */
    final Set<String> frozenLayers = new HashSet<>();

    private final Progress progress;
    private final DxfCurves curves = new DxfCurves();
    private final DxfTexts texts = new DxfTexts();
    private final Set<String> leftOut = new TreeSet<>();
    private final Set<String> missingBlocks = new TreeSet<>();
    private long steps;

    DxfTracer(Progress progress) {
        this.progress = progress;
    }

    /** Dimensions and tables keep their look in a block of their own. */
    static boolean isReference(DxfEntity entity) {
        return entity.is("INSERT") || entity.type().endsWith("DIMENSION") || entity.is("ACAD_TABLE");
    }

    void useCodePage(String name) {
        texts.useCodePage(name);
    }

    void trace(DxfEntity entity) throws BackdropException {
        boolean isOnPaper = entity.whole(67) == 1;
        if (!isOnPaper) {
            trace(entity, Basis.WORLD, "0", 0);
        }
    }

    Drawing finish(String file, OptionalDouble unit) throws BackdropException {
        Catalog words = BackdropException.WORDS;
        if (curves.traced.isEmpty() && texts.captions.isEmpty()) {
            throw new BackdropException(leftOut.isEmpty() ? "dxf.empty" : "dxf.unknown", file, leftOut);
        }
        List<Phrase> remarks =
                new ArrayList<>(List.of(words.phrase("dxf.content", curves.traced.size(), texts.captions.size())));
        if (!leftOut.isEmpty()) {
            remarks.add(words.phrase("dxf.left-out", leftOut));
        }
        if (!missingBlocks.isEmpty()) {
            remarks.add(words.phrase("dxf.blocks", missingBlocks));
        }
        return new Drawing(curves.traced, texts.captions, unit, remarks);
    }

    /** @param outerLayer what lies on layer 0 in a block takes the layer that the block is inserted on */
    private void trace(DxfEntity entity, Basis basis, String outerLayer, int depth) throws BackdropException {
        count(entity);
        String layer = entity.name(8).equals("0") ? outerLayer : entity.name(8);
        if (entity.whole(60) == 1 || frozenLayers.contains(layer) || SILENT.contains(entity.type())) {
            return;
        }
        if (isReference(entity)) {
            insert(entity, basis, layer, depth);
        } else if (!hiddenLayers.contains(layer)
                && !curves.trace(entity, basis)
                && !texts.trace(entity, basis, depth > 0)) {
            leftOut.add(DxfEntity.excerpt(entity.type()));
        }
    }

    private void insert(DxfEntity reference, Basis basis, String layer, int depth) throws BackdropException {
        Block block = blocks.get(reference.name(2));
        String name = DxfEntity.excerpt(texts.decoded(reference.text(2).strip()));
        if (block == null || block.head.hasFlag(4) && block.content.isEmpty()) {
            if (reference.is("INSERT")) {
                missingBlocks.add(name);
            } else {
                leftOut.add(reference.type());
            }
            return;
        }
        if (depth == DEEPEST_BLOCK) {
            throw reference.error("dxf.deep", name);
        }
        long copies = (long) copies(reference, 70) * copies(reference, 71);
        for (long copy = 0; copy < copies; copy++) {
            count(reference);
            Basis placed =
                    place(reference, basis, copy).movedTo(block.head.point(10).times(-1));
            for (DxfEntity entity : block.content) {
                trace(entity, placed, layer, depth + 1);
            }
        }
    }

    private static int copies(DxfEntity reference, int code) throws BackdropException {
        return reference.is("INSERT") ? Math.max(1, reference.whole(code)) : 1;
    }

    /** The columns and rows of a block that is inserted many times are turned with it, but not scaled. */
    private static Basis place(DxfEntity reference, Basis basis, long copy) throws BackdropException {
        if (!reference.is("INSERT")) {
            return reference.is("ACAD_TABLE") ? basis.movedTo(reference.point(10)) : basis;
        }
        int columns = copies(reference, 70);
        long row = copy / columns;
        return basis.inPlane(reference.normal())
                .movedTo(reference.point(10))
                .turned(Math.toRadians(reference.number(50, 0)))
                .movedTo(new Vector(copy % columns * reference.number(44, 0), row * reference.number(45, 0), 0))
                .scaled(reference.number(41, 1), reference.number(42, 1), reference.number(43, 1));
    }

    private void count(DxfEntity entity) throws BackdropException {
        progress.checkCancelled();
        steps += Math.max(8, entity.size()) + 4L * entity.vertices.size();
        if (steps + curves.corners + texts.letters > MOST_STEPS) {
            throw entity.tooMuch();
        }
    }
}
