package cl.nazca.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.Building;
import cl.nazca.model.base.InputException;
import cl.nazca.model.file.NazcaFile;
import cl.nazca.model.validation.Validation;
import cl.nazca.testing.Samples;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The limits of docs/limits.md, and that reading stays inside its file. */
class LimitsTest {
    private static final String ROOT = "<nazca:Building xmlns:nazca='urn:nazca:building' formatVersion='1'"
            + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";
    private static final String END = "</nazca:Building>";

    @TempDir
    Path folder;

    @Test
    void whatPassesALimitIsRefusedByName() throws IOException {
        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((200L << 20) + 1);
        }
        assertRefused("limit of 200 MB", () -> BuildingFiles.read(huge));
        assertRefused("limit of 32 levels", () -> read("a.json", "[".repeat(100_000)));
        assertRefused("limit of 32 levels", () -> read("a.nazca", ROOT + ">" + "<stories>".repeat(100_000)));
        assertEquals(
                500,
                Samples.parse("'stories': [%s]", many("{}", 500)).getStories().size());
        assertRefused("limit of 500 stories", () -> Samples.parse("'stories': [%s]", many("{}", 501)));
        assertRefused(
                "limit of 20000 members", () -> Samples.parse("'stories': [{'beams': [%s]}]", many("{}", 20_001)));
        assertRefused(
                "limit of 500000 members",
                () -> Samples.parse(
                        "'stories': [{'id': '1', 'beams': [%s]}, %s]", many("{}", 1001), many("{'like': '1'}", 499)));
        assertRefused(
                "story #1, slab #1: it has more than the limit of 2000 corners",
                () -> Samples.parse("'stories': [{'slabs': [{'outline': [%s]}]}]", many("[0,0]", 2001)));
        assertRefused(
                "limit of 500 openings",
                () -> Samples.parse("'stories': [{'walls': [{'openings': [%s]}]}]", many("{}", 501)));
    }

    @Test
    void aMeshOfTooManyNodesIsRefusedBeforeItIsMade() {
        String keys = "'settings': {'mesh': %s}, 'stories': [{'id': '1', 'height': 10, 'walls': [{'id': 'M',"
                + " 'from': [0,0], 'to': [100,0], 'thickness': 0.2, 'material': 'G'}]}]";
        assertEquals(List.of(), Validation.of(Samples.building(keys, 0.025)));
        assertTrue(Validation.of(Samples.building(keys, 0.02)).toString().contains("more than 2000000 nodes"));
    }

    /** The addresses are those of a listener of this test, and of a whole building that a reader could take in. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void readingFollowsNothingOutOfTheFile() throws IOException {
        Path other = Files.write(folder.resolve("other.nazca"), NazcaFile.write(Samples.reference("frame-4")));
        try (ServerSocketChannel listener = ServerSocketChannel.open()) {
            listener.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0))
                    .configureBlocking(false);
            for (String address : List.of(
                    "http://127.0.0.1:" + listener.socket().getLocalPort() + "/a",
                    other.toUri().toString())) {
                String section = ROOT + "><sections xsi:type='nazca:CircleSection'";
                for (String xml : List.of(
                        "<!DOCTYPE b SYSTEM '@'>" + ROOT + "/>",
                        "<!DOCTYPE b [<!ENTITY e SYSTEM '@'>]>" + ROOT + "><name>&e;</name>" + END,
                        "<!DOCTYPE b [<!ENTITY % p SYSTEM '@'> %p;]>" + ROOT + "/>",
                        ROOT + "><materials href='@#//@materials.0'/>" + END,
                        ROOT + "><i:include xmlns:i='http://www.w3.org/2001/XInclude' href='@'/>" + END,
                        ROOT + "><sections xmlns:o='@' xsi:type='o:Other'/>" + END,
                        section + " material='@#materials/G25'/>" + END,
                        section + "><material href='@#//@materials.0'/></sections>" + END)) {
                    assertThrows(InputException.class, () -> read("a.nazca", xml.replace("'@", "'" + address)), xml);
                }
                Building plain = read(
                        "a.nazca",
                        ("<?xml-stylesheet href='@'?>" + ROOT + " xsi:schemaLocation='urn:nazca:building @'>"
                                        + "<report logo='@'/>" + END)
                                .replace("@", address));
                assertEquals(address, plain.getReport().getLogo());
                assertEquals(List.of(), plain.getStories());
                String etabs = new String(Samples.bytes(LimitsTest.class, "portal.e2k"), StandardCharsets.UTF_8);
                Building imported = read(
                        "a.e2k",
                        "$ FUNCTIONS\n  FUNCTION \"S\"  FUNCTYPE \"SPECTRUM\"  FILE \"" + address + "\"\n" + etabs);
                assertTrue(imported.getSite() == null || imported.getSite().getSpectrum() == null);
            }
            assertNull(listener.accept());
        }
    }

    private static String many(String item, int count) {
        return String.join(",", Collections.nCopies(count, item));
    }

    private static Building read(String name, String text) {
        return BuildingFiles.read(name, text.getBytes(StandardCharsets.UTF_8)).building();
    }

    private static void assertRefused(String words, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(words), message);
    }
}
