package cl.nazca.codes.nch2369;

import cl.nazca.codes.nch433.StructuralSystem;
import java.util.ArrayList;
import java.util.List;

/**
 * A kind of structure, with its R and its damping. The systems of NCh433 are matched to the nearest row.
 *
 * @param damping 0 for steel, whose damping depends on its connections
 * @param assumption what the row supposes that the system's name does not say; may be empty
 */
public record IndustrialSystem(String id, String title, double r, double damping, String assumption) {
    /** The rows that the editions share, with the values of each for the rest. */
    public static List<IndustrialSystem> table(
            double unlistedR, double unlistedDamping, double pendulumR, double pendulumDamping) {
        String ductile = "ductile anchors, and partitions separated from the frames";
        String unlisted = "no row of its own, as none was found";
        List<IndustrialSystem> table = new ArrayList<>();
        for (StructuralSystem system : StructuralSystem.TABLE) {
            table.add(
                    switch (system.id()) {
                        case "rc-walls" -> new IndustrialSystem(system.id(), system.title(), 5, 0.05, "");
                        case "rc-frames" ->
                            new IndustrialSystem(
                                    system.id(), system.title(), 5, 0.05, "partitions separated from the frames");
                        case "steel-smf", "steel-stmf", "steel-scbf", "steel-ebf" ->
                            new IndustrialSystem(system.id(), system.title(), 5, 0, ductile);
                        case "steel-omf", "steel-imf", "steel-ocbf" ->
                            new IndustrialSystem(system.id(), system.title(), 3, 0, "no ductile anchors");
                        default ->
                            new IndustrialSystem(
                                    system.id(),
                                    system.title(),
                                    unlistedR,
                                    unlistedDamping,
                                    system.id().equals("other") ? "" : unlisted);
                    });
        }
        table.add(new IndustrialSystem(
                "steel-shed-braced-roof", "One steel story with continuous roof bracing", 5, 0, ""));
        table.add(new IndustrialSystem("steel-shed", "One steel story without continuous roof bracing", 3, 0, ""));
        table.add(new IndustrialSystem("steel-light-shed", "Light steel shed", 4, 0, ""));
        table.add(new IndustrialSystem(
                "inverted-pendulum", "Inverted pendulum or isostatic structure", pendulumR, pendulumDamping, ""));
        table.add(new IndustrialSystem("elastic", "Structure designed to stay elastic", 1, 0.03, ""));
        return List.copyOf(table);
    }
}
