package cl.nazca.io.dxf.file;

import cl.nazca.io.dxf.drawing.Caption;
import cl.nazca.io.dxf.drawing.Edge;
import cl.nazca.io.dxf.drawing.Figure;
import cl.nazca.io.dxf.drawing.Layer;
import cl.nazca.io.dxf.drawing.Transform;
import cl.nazca.io.dxf.drawing.Underlays;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Limit;
import cl.nazca.model.base.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Replaces each insertion of a block by what the block holds, layer by layer. Names are alike in any case. */
final class Expansion {
    final Map<String, Integer> unread = new TreeMap<>();

    /** Blocks that are inserted and not in the file, as external references are not. */
    final Set<String> missing = new TreeSet<>();

    private final Map<String, Block> blocks;
    private final Map<String, Entity> table;
    private final Map<String, Layer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Block, Size> sizes = new HashMap<>();
    private int edges;

    private record Size(double entities, int depth) {}

    /** The size is counted first, so that a small file that would expand without measure is refused at once. */
    Expansion(Block model, Map<String, Block> blocks, Map<String, Entity> table) {
        this.blocks = blocks;
        this.table = table;
        size(model, new ArrayList<>());
        expand(model, Transform.IDENTITY, "0", false);
    }

    /** The layers that hold something, by name. */
    List<Layer> layers() {
        return layers.values().stream()
                .filter(layer -> !layer.figures().isEmpty() || !layer.captions().isEmpty())
                .toList();
    }

    private Size size(Block block, List<Block> path) {
        Size known = sizes.get(block);
        if (known != null) {
            return known;
        }
        path.add(block);
        double entities = block.size();
        int depth = 0;
        for (Block.Insert insert : block.inserts) {
            Block inner = blocks.get(insert.block());
            if (path.contains(inner)) {
                throw new InputException(
                        insert.place(),
                        "the block \"%s\" holds itself. Repair the drawing in the CAD program, as with AUDIT.",
                        Texts.excerpt(insert.block()));
            }
            Limit.NESTING.check(path.size(), insert.place());
            Size size = inner == null ? new Size(1, 0) : size(inner, path);
            entities += size.entities * insert.columns() * insert.rows();
            depth = Math.max(depth, size.depth + 1);
            Limit.NESTING.check(depth, insert.place());
            Limit.ENTITIES.check(entities, insert.place());
        }
        path.remove(block);
        sizes.put(block, new Size(entities, depth));
        return new Size(entities, depth);
    }

    /** What is on layer 0 takes the layer of its insertion. So does all of a block that is on a frozen one. */
    private void expand(Block block, Transform map, String outer, boolean frozen) {
        UnaryOperator<String> layerOf = own -> frozen || own.equals("0") ? outer : own;
        block.unread.forEach((type, count) -> unread.merge(type, count, (a, b) -> (int) Math.min(1e9, (double) a + b)));
        block.drawn.forEach(drawn -> draw(drawn, map, layer(layerOf.apply(drawn.layer()))));
        for (Block.Insert insert : block.inserts) {
            Block inner = blocks.get(insert.block());
            if (inner == null) {
                missing.add(Texts.excerpt(insert.block()));
                continue;
            }
            String layer = layerOf.apply(insert.layer());
            boolean freezes = table.containsKey(layer) && table.get(layer).flag(1);
            for (int i = 0; i < insert.columns() * insert.rows(); i++) {
                expand(
                        inner,
                        map.after(insert.placing(i % insert.columns(), i / insert.columns(), inner.base)),
                        layer,
                        freezes);
            }
        }
    }

    private void draw(Block.Drawn drawn, Transform map, Layer layer) {
        for (Figure own : drawn.figures()) {
            Figure figure = map == Transform.IDENTITY ? own : own.mapped(map);
            edges += figure.edges().size();
            Limit.ENTITIES.check(edges, drawn.place());
            for (Edge edge : figure.edges()) {
                check(drawn, edge.chord().from().length(), edge.chord().to().length(), edge.bulge(), figure.width());
            }
            if (figure.edges().stream().anyMatch(edge -> edge.chord().length() > 0)) {
                layer.figures().add(figure);
            }
        }
        for (Caption own : drawn.captions()) {
            Caption caption = own.mapped(map);
            check(drawn, caption.at().length(), caption.height());
            layer.captions().add(caption);
        }
    }

    private static void check(Block.Drawn drawn, double... numbers) {
        for (double number : numbers) {
            if (!(Math.abs(number) <= Underlays.FARTHEST)) {
                throw new InputException(
                        drawn.place(),
                        "this entity is too large or too far away to be part of a plan. Erase it in the CAD program.");
            }
        }
    }

    /** A layer is off where its color is negative. */
    private Layer layer(String name) {
        return layers.computeIfAbsent(name, key -> {
            Entity entry = table.get(name);
            return new Layer(
                    entry == null ? name : Words.name(entry.text(2)),
                    entry != null && (entry.flag(1) || entry.integer(62) < 0),
                    new ArrayList<>(),
                    new ArrayList<>());
        });
    }
}
