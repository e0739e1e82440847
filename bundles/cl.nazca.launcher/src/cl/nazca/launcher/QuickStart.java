package cl.nazca.launcher;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Starts the commands that analyze from Java's class path, with an archive of their classes (class-data sharing). Java
 * 17 archives neither the lambdas of a framework's class loaders nor the classes of signed jars, so there is no
 * framework, and the platform's few jars are copied without their signatures. Plug-ins need the framework.
 *
 * <p>The script names a file of options for Java in the user's cache, and passes them once this class has written it.
 */
// NON-NLS: it runs before the catalogs of texts can be read.
record QuickStart(Path home, Path options) {
    private static final Set<String> COMMANDS = Set.of("analyze", "compare", "modes", "spectrum");
    private static final List<String> OF_PLATFORM = List.of(
            "org.eclipse.osgi_", "org.eclipse.equinox.common_", "org.eclipse.equinox.registry_", "org.eclipse.emf.");
    private static final List<String> OF_WORKBENCH = List.of(
            "org.eclipse.",
            "org.osgi.",
            "cl.nazca.ui",
            "cl.nazca.gef.",
            "org.apache.batik.",
            "org.apache.felix.",
            "org.w3c.",
            "com.ibm.icu",
            "com.sun.jna",
            "com.github.weisj.",
            "jakarta.");

    /** Eight times the usual thresholds: a short run ends before the optimizing compiler repays the core that it takes. */
    private static final List<String> LATE_OPTIMIZING = List.of(
            "-XX:Tier4InvocationThreshold=40000",
            "-XX:Tier4MinInvocationThreshold=4800",
            "-XX:Tier4CompileThreshold=120000",
            "-XX:Tier4BackEdgeThreshold=320000");

    /** The folder of the archive that this process was started with. */
    private static final String ARCHIVE = "nazca.quickStart.archive";

    /** The quick start that a command line may use, if any. */
    static Optional<QuickStart> of(Path home, List<String> arguments, List<Path> pluginFolders) {
        String options = System.getProperty("nazca.quickStart", "");
        return options.isEmpty()
                        || options.contains(File.pathSeparator)
                        || arguments.isEmpty()
                        || !COMMANDS.contains(arguments.get(0))
                        || !Configuration.jars(pluginFolders).isEmpty()
                ? Optional.empty()
                : Optional.of(new QuickStart(home, Path.of(options)));
    }

    /** Whether this process has the class path of the product as it is now. */
    boolean isReady() throws IOException {
        String archive = System.getProperty(ARCHIVE);
        if (archive == null) {
            return false;
        }
        File kept = new File(archive, "fingerprint");
        return kept.isFile() && Files.readString(kept.toPath()).equals(fingerprint());
    }

    /** Runs a command, and returns its exit status. */
    static int run(List<String> arguments) throws ReflectiveOperationException {
        return (Integer) Class.forName("cl.nazca.cli.internal.PlainApplication")
                .getMethod("run", String[].class)
                .invoke(null, (Object) arguments.toArray(new String[0]));
    }

    /** Writes what later commands start with, unless another process is at it. Without it they only start slowly. */
    void prepare() {
        Path folder = options.getParent();
        if (!UserFolders.canWrite(folder)) {
            return;
        }
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null && (System.getProperty(ARCHIVE) != null || !Files.exists(options))) {
                for (File old : folder.toFile().listFiles(file -> file.getName().matches("archive\\d+|.*\\.options"))) {
                    Configuration.delete(old.toPath());
                }
                write(Files.createTempDirectory(folder, "archive"));
            }
        } catch (IOException e) {
            System.err.println("warning: the cache " + folder + " cannot be written, so the next start is slower.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void write(Path archive) throws IOException, InterruptedException {
        List<String> jars = new ArrayList<>();
        for (Path jar : shippedJars()) {
            String name = String.valueOf(jar.getFileName());
            if (OF_PLATFORM.stream().anyMatch(name::startsWith)) {
                jars.add(unsigned(jar, archive.resolve(name)).toString());
            } else if (name.startsWith("cl.nazca.launcher_")) {
                jars.add(0, jar.toString());
            } else if (OF_WORKBENCH.stream().noneMatch(name::startsWith)) {
                // Java 17 archives no class of a jar whose path has a space or an accent.
                boolean plain = jar.toUri().toASCIIString().endsWith(jar.toString());
                jars.add((plain ? jar : Files.copy(jar, archive.resolve(name))).toString());
            } else if (name.startsWith("cl.nazca.ui_")) {
                try (ZipFile bundle = new ZipFile(jar.toFile());
                        InputStream example = bundle.getInputStream(bundle.getEntry("examples/school.json"))) {
                    Files.copy(example, archive.resolve("school.json"));
                }
            }
        }
        Files.writeString(archive.resolve("fingerprint"), fingerprint());
        List<String> words = new ArrayList<>(List.of(
                "-Xlog:cds*=off", "-D" + ARCHIVE + "=" + archive, "-cp", String.join(File.pathSeparator, jars)));
        words.addAll(LATE_OPTIMIZING);
        // A Java that cannot archive classes still starts faster from the class path.
        if (rehearse(archive, words)) {
            words.add("-XX:SharedArchiveFile=" + archive.resolve("classes.jsa"));
        }
        Path written = Files.write(
                archive.resolve("written"),
                words.stream()
                        .map(word -> '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                        .toList(),
                Charset.forName(System.getProperty("native.encoding")));
        Files.move(written, options, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Analyzes an example in a process that archives its classes as it ends, and tells whether it did. */
    private boolean rehearse(Path archive, List<String> words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:ArchiveClassesAtExit=" + archive.resolve("classes.jsa"),
                "-Dnazca.quickStart=" + options));
        command.addAll(words);
        command.addAll(List.of(Launcher.class.getName(), "analyze", "school.json", "--details", "--explain"));
        return new ProcessBuilder(command)
                                .directory(archive.toFile())
                                .redirectErrorStream(true)
                                .redirectOutput(archive.resolve("rehearsal.log").toFile())
                                .start()
                                .waitFor()
                        == 0
                && Files.exists(archive.resolve("classes.jsa"));
    }

    private List<Path> shippedJars() throws IOException {
        return Configuration.shippedBundles(home)
                .lines()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .map(line -> home.resolve(line.split(",")[2]))
                .filter(Files::isRegularFile)
                .toList();
    }

    private String fingerprint() throws IOException {
        String[] names = home.resolve("plugins").toFile().list();
        Arrays.sort(names);
        return String.join(
                "\n",
                home.toString(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"),
                Long.toString(home.resolve("configuration/config.ini").toFile().lastModified()),
                Configuration.shippedBundles(home),
                String.join("\n", names));
    }

    /** A copy of a jar without its manifest and signature. */
    private static Path unsigned(Path jar, Path copy) throws IOException {
        try (ZipFile signed = new ZipFile(jar.toFile());
                ZipOutputStream plain = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            plain.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry : Collections.list(signed.entries())) {
                if (!entry.getName().startsWith("META-INF/")) {
                    plain.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream content = signed.getInputStream(entry)) {
                        content.transferTo(plain);
                    }
                }
            }
        }
        return copy;
    }
}
