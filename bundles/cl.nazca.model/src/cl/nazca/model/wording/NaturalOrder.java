package cl.nazca.model.wording;

/** The order in which an engineer expects names and clauses: M2 before M10, and 5.9.2 before 5.10. */
public final class NaturalOrder {
    private NaturalOrder() {}

    /** Shorter runs of digits come first, and case counts only between texts that differ in nothing else. */
    public static int compare(String first, String second) {
        int i = 0;
        while (i < first.length() && i < second.length()) {
            int run = digits(first, i);
            int other = digits(second, i);
            if (run > 0 && other > 0 && run != other) {
                return Integer.compare(run, other);
            }
            for (int end = i + Math.max(1, run); i < end; i++) {
                int order = Character.compare(
                        Character.toLowerCase(first.charAt(i)), Character.toLowerCase(second.charAt(i)));
                if (order != 0) {
                    return order;
                }
            }
        }
        int order = Integer.compare(first.length(), second.length());
        return order != 0 ? order : first.compareTo(second);
    }

    private static int digits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
