package cl.nazca.cli.internal;

import cl.nazca.codes.Registry;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;

/** An empty folder of plug-ins, in which each command sees what the earlier ones left, as a new process would. */
record Installation(Path folder) implements AutoCloseable {
    private static final String PROPERTY = "nazca.plugins";

    Path plugins() {
        return folder.resolve("plugins");
    }

    Run run(Object... arguments) {
        System.setProperty(PROPERTY, plugins().toString());
        forget();
        return Run.of(arguments);
    }

    /** Installs an office's edition of a base, with some more keys written with single quotes. */
    Run install(String id, String base, String keys) throws IOException {
        String text = "{'format': 'nazca-edition/1', 'id': '" + id + "', 'title': 'Oficina Ñ', 'base': '" + base + "'"
                + (keys.isEmpty() ? "" : ", " + keys) + "}";
        return run("plugins install", Files.writeString(folder.resolve("criteria.json"), text.replace('\'', '"')));
    }

    @Override
    public void close() {
        System.clearProperty(PROPERTY);
        forget();
    }

    private static void forget() {
        try {
            Field installed = Registry.class.getDeclaredField("installed");
            installed.setAccessible(true);
            installed.set(null, null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
