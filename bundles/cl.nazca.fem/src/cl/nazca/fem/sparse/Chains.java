package cl.nazca.fem.sparse;

/** Sorts numbered items into numbered lists, each item into one at most. */
public final class Chains {
    private final int[] counts;
    private final int[] lasts;
    private final int[] before;

    public Chains(int lists, int items) {
        counts = new int[lists];
        lasts = new int[lists];
        before = new int[items];
    }

    public void add(int list, int item) {
        counts[list]++;
        before[item] = lasts[list];
        lasts[list] = item;
    }

    /** The items of a list, as they were added. */
    public int[] get(int list) {
        int[] items = new int[counts[list]];
        int item = lasts[list];
        for (int i = items.length - 1; i >= 0; i--) {
            items[i] = item;
            item = before[item];
        }
        return items;
    }
}
