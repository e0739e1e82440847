package cl.nazca.records;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** One channel of a ground motion, in g at equal steps of time. */
public final class Accelerogram {
    /** No earthquake has been recorded near this, in g. */
    private static final double LARGEST = 6;

    private static final int MOST_SAMPLES = 2_000_000;
    private static final double SHORTEST_STEP = 1e-4;
    private static final double LONGEST_STEP = 0.1;

    private final String name;
    private final double step;
    private final double[] values;
    private final boolean vertical;

    /** @throws InputException if it is too short or too long, has no motion, or is surely in other units */
    public Accelerogram(String name, double step, double[] values, boolean vertical) {
        this.name = name;
        this.step = step;
        this.values = values.clone();
        this.vertical = vertical;
        Place place = Place.named(name);
        if (values.length < 2 || values.length > MOST_SAMPLES) {
            throw new InputException(
                    place, "it has %s samples. Give a record with 2 to %s.", values.length, MOST_SAMPLES);
        } else if (!(step >= SHORTEST_STEP && step <= LONGEST_STEP)) {
            throw new InputException(
                    place, "its time step is %s s. Give one from %s to %s s.", step, SHORTEST_STEP, LONGEST_STEP);
        } else if (!(peak() > 1e-9 && peak() <= LARGEST)) {
            throw new InputException(
                    place, "its peak is %s g, which no earthquake gives. Check its unit and its columns.", peak());
        }
    }

    public String name() {
        return name;
    }

    /** In seconds. */
    public double step() {
        return step;
    }

    public boolean isVertical() {
        return vertical;
    }

    public double duration() {
        return step * (values.length - 1);
    }

    public double peak() {
        return DoubleStream.of(values).map(Math::abs).max().orElse(0);
    }

    double[] values() {
        return values;
    }

    /** Whether the name of a channel is one that networks give to the vertical. */
    static boolean meansVertical(String channel) {
        return channel.strip().toUpperCase(Locale.ROOT).matches("V|Z|UP|UD|U-D|DWN|DOWN|VER|VRT|VERT.*|[HBE][NLH]Z");
    }
}
