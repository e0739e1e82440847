package cl.nazca.fem.sparse;

/** A binary heap of numbers by their scores, the least first. Of two with one score, the lower number goes first. */
final class ScoreHeap {
    private final int[] heap;
    private final double[] scores;

    /** The place of each number, counted from 1, or 0 if it is absent. */
    private final int[] places;

    private int size;

    ScoreHeap(int numbers) {
        heap = new int[numbers + 1];
        scores = new double[numbers];
        places = new int[numbers];
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds a number, or changes its score. */
    void put(int number, double score) {
        scores[number] = score;
        settle(number, places[number] == 0 ? ++size : places[number]);
    }

    int poll() {
        int first = heap[1];
        remove(first);
        return first;
    }

    void remove(int number) {
        int place = places[number];
        if (place > 0) {
            places[number] = 0;
            int last = heap[size--];
            if (last != number) {
                settle(last, place);
            }
        }
    }

    private void settle(int number, int start) {
        int place = start;
        while (place > 1 && isBefore(number, heap[place / 2])) {
            move(heap[place / 2], place);
            place /= 2;
        }
        while (2 * place <= size) {
            int child = 2 * place < size && isBefore(heap[2 * place + 1], heap[2 * place]) ? 2 * place + 1 : 2 * place;
            if (!isBefore(heap[child], number)) {
                break;
            }
            move(heap[child], place);
            place = child;
        }
        move(number, place);
    }

    private void move(int number, int place) {
        heap[place] = number;
        places[number] = place;
    }

    private boolean isBefore(int first, int second) {
        return scores[first] < scores[second] || scores[first] == scores[second] && first < second;
    }
}
