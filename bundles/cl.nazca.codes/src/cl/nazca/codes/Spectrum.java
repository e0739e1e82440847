package cl.nazca.codes;

import cl.nazca.codes.value.Values;
import cl.nazca.model.base.Problem;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * An edition's spectra for one site, building and T*.
 *
 * @param values R*, and the seismic coefficient with its bounds, all without the importance factor
 * @param ordinates for a period: the period, the elastic and design ordinates, and any others that the edition has
 * @param longestPeriod where the spectrum ends, as one given by a table does
 */
public record Spectrum(
        Basis basis, Values values, DoubleFunction<Values> ordinates, double longestPeriod, List<Problem> warnings) {}
