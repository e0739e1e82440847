package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.testing.Samples;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be told of a plug-in without loading it. The tests of the product load real ones. */
class PluginsTest {
    @TempDir
    Path folder;

    private Installation nazca;

    @BeforeEach
    void start() {
        nazca = new Installation(folder);
    }

    @AfterEach
    void end() {
        nazca.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Bundle-Name: Plain                                                      | | not an OSGi bundle
            Bundle-SymbolicName: a.b~Bundle-Version: one                            | | manifest is malformed
            Bundle-SymbolicName: ../b                                               | | manifest is malformed
            Bundle-SymbolicName: cl.nazca.codes                                     | | Nazca has a bundle of that name
            Bundle-SymbolicName: a.b~Require-Bundle: org.absent                     | | a.b: it needs org.absent, which is not
            Bundle-SymbolicName: a.b~Import-Package: org.absent.api                 | | it needs org.absent.api
            Bundle-SymbolicName: a.b~Require-Bundle: cl.nazca.codes;bundle-version=9 | | another version of cl.nazca.codes
            Bundle-SymbolicName: a.b~Bundle-RequiredExecutionEnvironment: JavaSE-99 | | needs another Java
            Bundle-SymbolicName: a.b                 | <plugin/>                      | singleton:=true
            Bundle-SymbolicName: a.b;singleton:=true | <plugin>                       | plugin.xml is malformed
            Bundle-SymbolicName: a.b;singleton:=true | <plugin><extension point='cl.nazca.codes.check'><checks/></extension></plugin> | Use cl.nazca.codes.checks
            """)
    void oneThatWouldNotWorkIsRefused(String headers, String descriptor, String message) throws IOException {
        Run run = nazca.run(
                "plugins install",
                jar("good.jar", "Bundle-SymbolicName: good.one", null),
                jar("bad.jar", headers, descriptor));
        assertEquals(2, run.status());
        assertTrue(run.err().contains("bad.jar: ") && run.err().contains(message), run.err());
        assertFalse(Files.exists(nazca.plugins()));
    }

    @Test
    void aNewVersionReplacesTheOldAndALibraryIsMissedOnceRemoved() throws IOException {
        Path library = jar("library.jar", "Bundle-SymbolicName: a.library~Export-Package: a.tools", null);
        String user =
                "Bundle-SymbolicName: a.user~Import-Package: a.tools,org.absent;resolution:=optional~Bundle-Version: ";
        assertEquals(
                0,
                nazca.run("plugins install", jar("user.jar", user + "1.0.0", null), library)
                        .status());
        assertEquals(
                0,
                nazca.run("plugins install", jar("newer.jar", user + "1.1.0", null))
                        .status());
        String list = nazca.run("plugins list --format csv").out();
        assertTrue(list.lines().count() == 3 && list.contains("a.user,1.1.0,"), list);
        assertTrue(nazca.run("plugins remove a.library").err().contains("a.user: it needs a.tools"));
        assertTrue(nazca.run("plugins remove ds61").err().contains("part of Nazca"));
        assertTrue(nazca.run("plugins remove a.usr").err().contains("Give a.user"));
    }

    @Test
    void dataAndEditionOfAnAbsentPluginSurviveSaving() throws IOException {
        JsonObject building = Samples.json("frame-4");
        JsonElement data = JsonParser.parseString(
                "{\"org.absent.note\": \" <a & \\\"ñ\\\">\\n\\t= \", \"org.absent.rate\": \"2\"}");
        building.add("pluginData", data);
        column(building).add("pluginData", data);
        building.add(
                "settings",
                JsonParser.parseString("{\"edition\": \"absent\", \"options\": {\"absentFactor\": \"on\"}}"));
        Path given = Files.writeString(folder.resolve("given.json"), building.toString());
        Path saved = folder.resolve("saved.nazca");
        Path again = folder.resolve("again.json");
        assertEquals(0, Run.of("convert", given, saved).status());
        assertEquals(0, Run.of("convert", saved, again).status());

        JsonObject kept = JsonParser.parseString(Files.readString(again)).getAsJsonObject();
        assertEquals(data, kept.get("pluginData"));
        assertEquals(data, column(kept).get("pluginData"));
        assertEquals(building.get("settings"), kept.get("settings"));
        Run run = Run.of("analyze", saved);
        assertTrue(run.status() == 2 && run.err().contains("edition \"absent\" is not installed"), run.err());
    }

    @Test
    void aScaffoldTakesTheFirmsNamesAndOverwritesNothing() throws IOException {
        Path project = folder.resolve("project");
        assertEquals(0, Run.of("plugins new --id cl.rio.sur", project).status());
        String code = Files.readString(project.resolve("src/main/java/cl/rio/sur/FirmChecks.java"));
        assertTrue(
                code.startsWith("package cl.rio.sur;")
                        && !code.toLowerCase(Locale.ROOT).contains("acme"),
                code);
        assertTrue(Files.readString(project.resolve("src/main/resources/plugin.xml"))
                .contains("id=\"sur\""));
        assertTrue(Run.of("plugins new", project).err().contains("not an empty folder"));
        for (String id : List.of("Rio", "cl.new.sur", "cl.rio.ds61", "cl.nazca.mine")) {
            assertEquals(
                    2, Run.of("plugins new --id", id, folder.resolve("other")).status(), id);
        }
    }

    private static JsonObject column(JsonObject building) {
        return Samples.objects(Samples.objects(building, "stories").get(0), "columns")
                .get(0);
    }

    /** A jar with some headers, between which stands "~", and perhaps a plugin.xml. */
    private Path jar(String name, String headers, String descriptor) throws IOException {
        String text = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\n" + headers.replace('~', '\n') + "\n";
        Manifest manifest = new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest)) {
            if (descriptor != null) {
                jar.putNextEntry(new ZipEntry("plugin.xml"));
                jar.write(descriptor.getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }
}
