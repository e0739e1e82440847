package cl.nazca.report.space;

import cl.nazca.model.base.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds the face that shows at each pixel, with no help from a graphics card. It reuses its memory from one frame to the next. */
public final class DepthBuffer {
    private static final int NOTHING = -1;

    /** Pixels form square tiles with a side of two to this power, by which hidden solids are skipped whole. */
    private static final int TILE = 3;

    private int width;
    private int height;
    private double density = 1;
    private float[] nearness = new float[0];
    private int[] faces = new int[0];
    private double[] starts = new double[0];
    private double[] ends = starts;

    /** For each tile, a nearness that none of its pixels is below, and whether it has been drawn on since. */
    private float[] farthest = new float[0];

    private boolean[] touched = new boolean[0];
    private int tilesAcross;

    /** The number of the first face of each solid. */
    private int[] firstFaces = {0};

    private List<Solid> solids = List.of();
    private Projection view = new Projection(Viewpoint.CORNER, Xyz.UP, Point.ORIGIN, 1);
    private Projector projector = new Projector(view, Sway.NONE);
    private int face;
    private double lead;

    /**
     * What shows at a place.
     *
     * @param point the point of its surface
     */
    public record Hit(Solid solid, Xyz point) {}

    /** Draws a scene on a picture of some size, with some pixels to each of its units. */
    public void draw(Scene scene, Sway sway, Projection projection, double across, double down, double pixels) {
        clear((int) Math.ceil(across * pixels), (int) Math.ceil(down * pixels));
        density = pixels;
        solids = scene.solids();
        view = projection.denser(pixels);
        projector = new Projector(view, sway);
        firstFaces = new int[solids.size() + 1];
        long[] order = new long[solids.size()];
        for (int i = 0; i < order.length; i++) {
            Solid solid = solids.get(i);
            firstFaces[i + 1] = firstFaces[i] + solid.prism.faces.size();
            double near = solid.corner(0)
                    .plus(solid.corner(solid.prism.size() - 1))
                    .minus(view.pivot.times(2))
                    .dot(view.eye);
            order[i] = (long) (int) (-10 * near) << 32 | i;
        }
        Arrays.sort(order);
        Projector.Facets fill = this::fill;
        for (long entry : order) {
            Solid solid = solids.get((int) entry);
            projector.load(solid);
            lead = Projector.lead(solid);
            if (mayShow()) {
                face = firstFaces[(int) entry];
                for (Prism.Face side : solid.prism.faces) {
                    projector.facets(side, fill);
                    face++;
                }
            }
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** What shows at a place of the picture. */
    public Optional<Hit> at(Point place) {
        int x = (int) Math.floor(place.x() * density);
        int y = (int) Math.floor(place.y() * density);
        if (x < 0 || y < 0 || x >= width || y >= height || faces[y * width + x] == NOTHING) {
            return Optional.empty();
        }
        Solid solid = solids.get(owner(faces[y * width + x]));
        return Optional.of(new Hit(
                solid, view.behind(new Point(x + 0.5, y + 0.5), nearness[y * width + x] - Projector.lead(solid))));
    }

    /** Writes the color of each pixel, row by row, with a line wherever two faces meet. Finer pixels get darker lines. */
    public void paint(Tints tints, int[] colors) {
        int[] shades = new int[firstFaces[solids.size()] + 1];
        Arrays.fill(shades, -1);
        shades[0] = 0xffffff;
        double ink = Math.min(2, density) * Math.max(0.12, Math.min(0.42, view.scale() / density / 30));
        for (int y = 0; y < height; y++) {
            int below = y + 1 < height ? width : 0;
            int last = (y + 1) * width - 1;
            for (int i = y * width; i <= last; i++) {
                int own = faces[i];
                if (shades[own + 1] < 0) {
                    int owner = owner(own);
                    Solid solid = solids.get(owner);
                    shades[own + 1] = Tints.shade(
                            tints.color(solid),
                            solid.prism.faces.get(own - firstFaces[owner]).normal(),
                            view);
                }
                boolean edge = own != faces[i + below] || i < last && own != faces[i + 1];
                colors[i] = edge ? Tints.mix(shades[own + 1], Tints.INK, ink) : shades[own + 1];
            }
        }
    }

    /** The faces that show at some pixel, numbered through the solids in turn. */
    BitSet shown() {
        BitSet shown = new BitSet();
        for (int i = 0; i < width * height; i++) {
            if (faces[i] != NOTHING) {
                shown.set(faces[i]);
            }
        }
        return shown;
    }

    private int owner(int number) {
        int found = Arrays.binarySearch(firstFaces, number);
        return found >= 0 ? found : -found - 2;
    }

    private void clear(int across, int down) {
        width = Math.max(1, across);
        height = Math.max(1, down);
        if (faces.length < width * height) {
            faces = new int[width * height];
            nearness = new float[width * height];
        }
        Arrays.fill(faces, 0, width * height, NOTHING);
        Arrays.fill(nearness, 0, width * height, Float.NEGATIVE_INFINITY);
        starts = new double[height];
        ends = new double[height];
        tilesAcross = (width >> TILE) + 1;
        farthest = new float[tilesAcross * ((height >> TILE) + 1)];
        touched = new boolean[farthest.length];
        Arrays.fill(farthest, Float.NEGATIVE_INFINITY);
    }

    /** Whether the loaded solid may be nearer than what some tile under it holds. If so, those tiles count as touched. */
    private boolean mayShow() {
        if (projector.right < 0 || projector.bottom < 0 || projector.left >= width || projector.top >= height) {
            return false;
        }
        int left = (int) Math.max(0, projector.left) >> TILE;
        int right = (int) Math.min(width - 1, projector.right) >> TILE;
        int top = (int) Math.max(0, projector.top) >> TILE;
        int bottom = (int) Math.min(height - 1, projector.bottom) >> TILE;
        double nearest = projector.nearest + lead;
        boolean shows = false;
        for (int row = top; row <= bottom && !shows; row++) {
            for (int column = left; column <= right && !shows; column++) {
                shows = nearest > farthest[row * tilesAcross + column] && nearest > refreshed(row, column);
            }
        }
        for (int row = top; row <= bottom && shows; row++) {
            Arrays.fill(touched, row * tilesAcross + left, row * tilesAcross + right + 1, true);
        }
        return shows;
    }

    private float refreshed(int row, int column) {
        int tile = row * tilesAcross + column;
        if (touched[tile]) {
            float least = Float.POSITIVE_INFINITY;
            int right = Math.min(width, column + 1 << TILE);
            for (int y = row << TILE; y < Math.min(height, row + 1 << TILE) && least > farthest[tile]; y++) {
                for (int i = y * width + (column << TILE); i < y * width + right; i++) {
                    least = nearness[i] < least ? nearness[i] : least;
                }
            }
            farthest[tile] = least;
            touched[tile] = false;
        }
        return farthest[tile];
    }

    /** Fills the pixels whose centers lie in a facet. */
    private void fill(int[] corners, double base, double perX, double perY) {
        double[] xs = projector.x;
        double[] ys = projector.y;
        int first = height;
        int last = 0;
        int from = corners[corners.length - 1];
        for (int to : corners) {
            int upper = ys[from] < ys[to] ? from : to;
            int lower = from + to - upper;
            int start = pixel(ys[upper], height);
            int end = pixel(ys[lower], height);
            if (start < end) {
                double[] side = upper == from ? starts : ends;
                double slope = (xs[lower] - xs[upper]) / (ys[lower] - ys[upper]);
                for (int y = start; y < end; y++) {
                    side[y] = xs[upper] + (y + 0.5 - ys[upper]) * slope;
                }
                first = Math.min(first, start);
                last = Math.max(last, end);
            }
            from = to;
        }
        for (int y = first; y < last; y++) {
            int start = pixel(starts[y], width);
            int end = y * width + pixel(ends[y], width);
            double near = base + lead + perX * (start + 0.5) + perY * (y + 0.5);
            for (int i = y * width + start; i < end; i++) {
                if (near - Projector.FLUSH > nearness[i]) {
                    nearness[i] = (float) near;
                    faces[i] = face;
                }
                near += perX;
            }
        }
    }

    /** The first pixel whose center is past a coordinate, from 0 to a count. */
    private static int pixel(double coordinate, int count) {
        return Math.max(0, Math.min(count, (int) (coordinate + 0.5)));
    }
}
