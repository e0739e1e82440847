package cl.nazca.report.document.pdf;

import cl.nazca.report.document.model.Paper;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Deals strips out to pages. */
final class Pages {
    private final double bottom;
    private final List<List<Placed>> pages = new ArrayList<>();
    private final Map<Strip, Placed> places = new IdentityHashMap<>();
    private double y;

    /** A strip, the number of its page from 0, and the height of its top. */
    record Placed(Strip strip, int page, double top) {}

    Pages(Paper paper) {
        bottom = paper.height() - Paper.END;
    }

    /** Lays some strips out from the top of a new page. */
    void add(List<Strip> strips) {
        turn();
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            double needed = strip.gap() + strip.height();
            if (i == 0 || !strips.get(i - 1).held()) {
                double group = needed;
                for (int j = i; j + 1 < strips.size() && strips.get(j).held(); j++) {
                    group += strips.get(j + 1).gap() + strips.get(j + 1).height();
                }
                needed = group <= bottom - Paper.END ? group : needed;
            }
            if (y > Paper.END && y + needed > bottom) {
                turn();
                strip.repeated().forEach(this::place);
            }
            places.put(strip, place(strip));
        }
    }

    List<List<Placed>> all() {
        return pages;
    }

    Placed find(Strip strip) {
        return Optional.ofNullable(places.get(strip)).orElseThrow();
    }

    private void turn() {
        pages.add(new ArrayList<>());
        y = Paper.END;
    }

    private Placed place(Strip strip) {
        y += y > Paper.END ? strip.gap() : 0;
        Placed placed = new Placed(strip, pages.size() - 1, y);
        pages.get(pages.size() - 1).add(placed);
        y += strip.height();
        return placed;
    }
}
