package cl.nazca.io.tests;

import cl.nazca.io.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process that is killed. It saves two buildings to one file in turn, and says when it starts. */
public final class EndlessSaver {
    private EndlessSaver() {}

    /** @param arguments the file, and the two that hold what is saved */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        byte[][] contents = {Files.readAllBytes(Path.of(arguments[1])), Files.readAllBytes(Path.of(arguments[2]))};
        Storage.save(file, contents[0]);
        System.out.write('!');
        System.out.flush();
        for (int i = 1; i < 100_000; i++) {
            Storage.save(file, contents[i % 2]);
        }
    }
}
