package cl.nazca.codes;

import cl.nazca.codes.value.Values;

/**
 * The site and the building, as an edition classes them.
 *
 * @param zone 1 to 3, or 0 where the edition has no zones
 * @param soilReason why the soil has its class
 * @param category in the edition's own names
 * @param system the id of the structural system that governs
 * @param systemTitle that system in words
 * @param parameters the values that follow from these
 */
public record Basis(
        int zone,
        String soil,
        String soilReason,
        String category,
        String system,
        String systemTitle,
        Values parameters) {}
