package cl.nazca.io.etabs.internal;

import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.Story;
import cl.nazca.model.base.Buildings;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the site and the base level. No spectrum and no scale factor is read, so a factor that already holds g or R*
 * can never be applied a second time.
 */
final class Earthquake {
    /** The name of ETABS's own function ends in the edition whose soil classes it lists. */
    private static final Pattern CODE = Pattern.compile(".*NCH433\\s*\\+\\s*(\\w+)");

    private Earthquake() {}

    static void read(EtabsFile file, Building building, Summary summary) {
        for (String keyword : List.of("FUNCTION", "SEISMIC", "WIND", "RSCASE", "COMBO")) {
            file.entries(keyword, 1).values().forEach(entry -> summary.add(Topic.SPECTRA, entry));
        }
        readSite(file, building, summary);
        List<Entry> lateral = file.entries("SEISMIC", 1).values().stream()
                .filter(entry -> entry.has("BOTTOMSTORY"))
                .toList();
        Set<String> bottoms =
                lateral.stream().map(entry -> entry.text("BOTTOMSTORY")).collect(Collectors.toSet());
        List<Story> stories = building.getStories();
        for (Story story : stories.subList(0, stories.size() - 1)) {
            if (bottoms.equals(Set.of(story.getId()))) {
                Buildings.ownSettings(building).setBaseLevel(story);
                summary.add(Topic.BASE_LEVEL, "", lateral.get(0).line(), story.getId());
            }
        }
    }

    /** The functions that load cases use prevail over the others. */
    private static void readSite(EtabsFile file, Building building, Summary summary) {
        Set<String> used = file.all("LOADCASE").stream()
                .map(statement -> Entry.of(statement, 1))
                .filter(line -> line.has("FUNC"))
                .map(line -> line.text("FUNC"))
                .collect(Collectors.toSet());
        List<Entry> all = file.entries("FUNCTION", 1).values().stream()
                .filter(function -> function.word("SPECTYPE", "").contains("NCH433"))
                .toList();
        List<Entry> chosen = all.stream().anyMatch(function -> used.contains(function.name(0)))
                ? all.stream()
                        .filter(function -> used.contains(function.name(0)))
                        .toList()
                : all;
        Set<String> sites = chosen.stream()
                .map(function -> Stream.of("ZONE", "SOILTYPE", "CATEGORY")
                        .map(key -> function.word(key, "").replace("ZONE", ""))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.toSet());
        String site = sites.size() == 1 ? sites.iterator().next() : "";
        Matcher code = CODE.matcher(chosen.isEmpty() ? "" : chosen.get(0).word("SPECTYPE", ""));
        if (!site.matches("[1-3] [1-5] [1-4]") || !code.matches()) {
            chosen.forEach(function -> summary.add(Topic.SITES, function));
            return;
        }
        Buildings.ownSite(building).setZone(site.charAt(0) - '0');
        building.getSite()
                .getSoil()
                .put(code.group(1).toLowerCase(Locale.ROOT), String.valueOf("ABCDE".charAt(site.charAt(2) - '1')));
        building.setCategory(Category.get(site.charAt(4) - '1'));
        summary.add(Topic.SITE, chosen.get(0));
    }
}
