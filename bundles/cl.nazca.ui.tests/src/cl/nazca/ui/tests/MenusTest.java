package cl.nazca.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cl.nazca.io.BuildingFiles;
import cl.nazca.model.base.Language;
import cl.nazca.testing.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningWorkbench.class)
class MenusTest {
    @Test
    void noTwoEntriesOfAMenuShareALetter(WindowPage window, @TempDir Path folder) {
        BuildingFiles.write(Samples.reference("frame-4"), folder.resolve("frame-4.nazca"));
        window.open(folder.resolve("frame-4.nazca"));
        List<String> clashes = new ArrayList<>();
        for (Language language : Language.values()) {
            clashes.addAll(window.driver().read(() -> language.during(MenusTest::clashes)));
        }
        assertEquals(List.of(), clashes);
    }

    private static List<String> clashes() {
        List<String> clashes = new ArrayList<>();
        for (MenuItem top : WindowPage.window().getShell().getMenuBar().getItems()) {
            top.getMenu().notifyListeners(SWT.Show, new Event());
            Map<Character, String> taken = new HashMap<>();
            for (MenuItem item : top.getMenu().getItems()) {
                char letter = LegacyActionTools.extractMnemonic(item.getText());
                String other = taken.put(Character.toLowerCase(letter), item.getText());
                if (other != null && letter != LegacyActionTools.MNEMONIC_NONE) {
                    clashes.add(other + " / " + item.getText() + "\n");
                }
            }
        }
        return clashes;
    }
}
