package cl.nazca.plugins;

import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.codes.internal.Diagnosis;
import cl.nazca.codes.internal.OfficeFile;
import cl.nazca.codes.internal.PluginFolders;
import cl.nazca.codes.internal.PluginJar;
import cl.nazca.io.Storage;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.model.base.Problem;
import cl.nazca.model.base.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Lists, installs and removes plug-ins and office editions. A change takes effect when Nazca next starts. */
public final class Plugins {
    private static final String EDITIONS = "cl.nazca.codes.editions";

    /** The files that this process has installed. */
    private static final Set<Path> FRESH = ConcurrentHashMap.newKeySet();

    private static volatile boolean changed;

    private Plugins() {}

    /** Whether this process has installed or removed anything. */
    public static boolean needRestart() {
        return changed;
    }

    /** The user's own folder, into which they are installed. */
    public static Path folder() {
        return PluginFolders.all().stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.BUILDING, "there is no folder for plug-ins. Start Nazca with its \"nazca\" command."));
    }

    public static List<Plugin> list() {
        List<PluginJar> jars = jars();
        Diagnosis diagnosis = new Diagnosis(jars);
        List<Plugin> plugins = new ArrayList<>();
        for (PluginJar jar : jars) {
            plugins.add(plugin(jar.name(), jar.version(), jar.title(), jar.file(), jar.name(), diagnosis.fault(jar)));
        }
        for (Path file : PluginFolders.files(".json")) {
            String name = String.valueOf(file.getFileName());
            try {
                InstalledEdition edition =
                        OfficeFile.read(file, Registry.installed().editions());
                plugins.add(plugin(
                        edition.id(), edition.source().version(), edition.title(), file, name, Optional.empty()));
            } catch (InputException e) {
                plugins.add(plugin(name, "", "", file, name, Optional.ofNullable(e.getMessage())));
            }
        }
        return plugins;
    }

    private static Plugin plugin(
            String id, String version, String title, Path file, String source, Optional<String> fault) {
        boolean waiting = FRESH.contains(file);
        List<String> faults = fault.map(List::of)
                .orElseGet(() -> Registry.installed().problems().stream()
                        .filter(problem ->
                                !waiting && problem.place().description().equals(source))
                        .map(Problem::message)
                        .toList());
        return new Plugin(
                id,
                version,
                title,
                file,
                !faults.isEmpty() ? Plugin.State.BROKEN : waiting ? Plugin.State.WAITING : Plugin.State.ACTIVE,
                faults);
    }

    /**
     * Installs jars and office editions, each in place of any other version of it.
     *
     * @throws InputException if any of them would not work; then none is installed
     */
    public static List<Plugin> install(List<Path> files) {
        Path folder = folder();
        List<Plugin> before = list();
        List<Problem> errors = new ArrayList<>();
        Map<Path, byte[]> contents = new HashMap<>();
        Map<Path, String> ids = new LinkedHashMap<>();
        Map<String, String> owners = new HashMap<>();
        Registry.installed()
                .editions()
                .forEach(edition -> owners.put(
                        edition.id().toLowerCase(Locale.ROOT), edition.source().bundle()));
        List<PluginJar> jars = new ArrayList<>();
        for (Path file : files) {
            try {
                contents.put(file, Storage.read(file));
                String id = isJar(file) ? admitJar(file, jars, owners, before) : admitEdition(file, owners, before);
                if (ids.containsValue(id)) {
                    throw new InputException(
                            Place.BUILDING, "another of these files is also %s. Install one of them.", id);
                }
                ids.put(file, id);
            } catch (InputException e) {
                e.problems().forEach(problem -> errors.add(about(file, problem.toString())));
            }
        }
        Diagnosis diagnosis = new Diagnosis(Stream.concat(
                        jars.stream(),
                        jars().stream()
                                .filter(old -> !ids.containsValue(old.name())
                                        || !old.file().startsWith(folder)))
                .toList());
        jars.forEach(jar -> diagnosis
                .fault(jar)
                .ifPresent(fault ->
                        errors.add(about(jar.file(), jar.version().isEmpty() ? fault : jar.name() + ": " + fault))));
        InputException.throwErrors(errors);

        List<Path> written = new ArrayList<>();
        ids.forEach((file, id) -> {
            Path target = folder.resolve(id + (isJar(file) ? ".jar" : ".json"));
            write(target, Objects.requireNonNull(contents.get(file)));
            written.add(target);
            before.stream()
                    .filter(old -> old.id().equals(id)
                            && isJar(old.file()) == isJar(file)
                            && old.file().startsWith(folder)
                            && !old.file().equals(target))
                    .forEach(Plugins::remove);
        });
        return list().stream().filter(plugin -> written.contains(plugin.file())).toList();
    }

    private static String admitJar(Path file, List<PluginJar> jars, Map<String, String> owners, List<Plugin> before) {
        PluginJar jar = PluginJar.read(file);
        jar.extensions(EDITIONS).forEach(edition -> claim(edition.id(), jar.name(), owners, before));
        jars.add(jar);
        return jar.name();
    }

    private static String admitEdition(Path file, Map<String, String> owners, List<Plugin> before) {
        if (!String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new InputException(
                    Place.BUILDING, "this cannot be installed. Give a plug-in's .jar, or an office edition's .json.");
        }
        String id = OfficeFile.read(file, Registry.installed().editions()).id();
        if (before.stream()
                .noneMatch(old ->
                        old.id().equals(id) && !isJar(old.file()) && old.file().startsWith(folder()))) {
            claim(id, id + ".json", owners, before);
        }
        return id;
    }

    /** Takes an edition's id for a source, unless another that is still installed has it. */
    private static void claim(String id, String source, Map<String, String> owners, List<Plugin> installed) {
        String owner = owners.put(id.toLowerCase(Locale.ROOT), source);
        boolean present = installed.stream()
                        .anyMatch(plugin -> plugin.id().equals(owner)
                                || String.valueOf(plugin.file().getFileName()).equals(owner))
                || isOfProduct(String.valueOf(owner));
        if (owner != null && !owner.equals(source) && present) {
            throw new InputException(
                    Place.BUILDING,
                    "its edition has the id %s, as has one of %s. Give it another id, or remove the other.",
                    id,
                    owner);
        }
    }

    /**
     * Removes what has an id, or a file of that name, from the user's own folder.
     *
     * @throws InputException if there is none
     */
    public static Plugin remove(String id) {
        List<Plugin> installed = list();
        Optional<Plugin> found = installed.stream()
                .filter(plugin -> plugin.id().equals(id)
                        || String.valueOf(plugin.file().getFileName()).equals(id))
                .findFirst();
        if (found.isPresent()) {
            remove(found.get());
            return found.get();
        }
        String bundle = Registry.installed()
                .find(id)
                .map(edition -> edition.source().bundle())
                .orElse(id);
        if (isOfProduct(bundle)) {
            throw new InputException(Place.named(id), "this is part of Nazca, and cannot be removed.");
        }
        if (!bundle.equals(id)) {
            throw new InputException(Place.named(id), "this is an edition of the plug-in %s. Remove that.", bundle);
        }
        throw installed.isEmpty()
                ? new InputException(Place.named(id), "no plug-in is installed, so there is nothing to remove.")
                : new InputException(
                        Place.named(id),
                        "no plug-in has this id. Give %s.",
                        Texts.choices(installed.stream().map(Plugin::id).toList()));
    }

    /** Removes one from the user's own folder, or throws an {@link InputException}. */
    public static void remove(Plugin plugin) {
        if (!plugin.file().startsWith(folder())) {
            throw new InputException(
                    Place.named(plugin.id()),
                    "it is in the shared folder %s. Delete it there, or take that folder out of NAZCA_PLUGINS.",
                    plugin.file().getParent());
        }
        try {
            Files.deleteIfExists(plugin.file());
            changed = true;
        } catch (IOException e) {
            throw new InputException(
                    Place.named(plugin.file().toString()), "it cannot be deleted. Check its permissions.");
        }
    }

    static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static boolean isOfProduct(String name) {
        return PluginJar.productBundles().stream().anyMatch(bundle -> name.equals(bundle.getSymbolicName()));
    }

    private static List<PluginJar> jars() {
        return PluginFolders.files(".jar").stream().map(PluginJar::read).toList();
    }

    private static void write(Path target, byte[] content) {
        Folders.write(target, content);
        FRESH.add(target);
        changed = true;
    }

    private static Problem about(Path file, String message) {
        return Problem.error(Place.named(file.toString()), "%s", message);
    }
}
