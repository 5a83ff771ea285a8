package org.slush.solver.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slush.files.BadInputException;
import org.slush.files.TextFiles;
import org.slush.files.Yaml;
import org.slush.solver.model.Case;
import org.slush.solver.setup.Census;
import org.slush.testing.Project;

class CaseFileTest {
    @TempDir
    Path folder;

    static Stream<Path> examples() {
        return Stream.of(Project.testData("cases").toFile().listFiles((parent, name) -> name.endsWith(".yaml")))
                .map(File::toPath)
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theCaseAsRunIsTheSameCase(Path example) throws IOException {
        CaseFile original = CaseFile.read(example);
        assertThat(original.warnings()).isEmpty();
        original.writeAsRun(folder);
        CaseFile again = CaseFile.read(folder.resolve(CaseFile.AS_RUN));
        assertThat(again.model().hasSamePhysicsAs(original.model())).isTrue();
        assertThat(again.model().output()).isEqualTo(original.model().output());
        assertThat(Yaml.write(again.resolved())).isEqualTo(Yaml.write(original.resolved()));
    }

    @Test
    void theCaseAsRunNeedsNoneOfTheOriginalFiles() throws IOException {
        Path home = Files.createDirectories(folder.resolve("J\u00F6rg's runs/case 1/data"));
        Path table = Files.writeString(home.resolve("grains.csv"), "x,y,d\n1.5,0.5,0.4\n");
        Path file = Files.writeString(
                home.resolveSibling("c.yaml"),
                BadCaseTest.SOUND.replace(
                        "#more", "  - {material: ice, shape: {union: [{spheres: {file: 'data\\grains.csv'}}]}}"));
        CaseFile original = CaseFile.read(file, Map.of("dx", "1 / 20"));
        original.writeAsRun(folder.resolve("run"));
        Files.delete(table);
        CaseFile again = CaseFile.read(folder.resolve("run/case.yaml"));
        assertThat(again.model().hasSamePhysicsAs(original.model())).isTrue();
        assertThat(again.model().name()).isEqualTo("c");
        assertThat(folder.resolve("run/case.yaml")).content().contains("spacing: 0.05", "{dx: 0.05}");
        assertThat(CaseFile.readOutline(file).materialNames()).containsExactly("gas", "ice", "glass");
    }

    @Test
    void setOverridesKnownParametersOnly() {
        Path disk = Project.testData("cases/falling-disk.yaml");
        Case heavy = CaseFile.read(disk, Map.of("disk_density", "2000")).model();
        assertThat(heavy.material(1).bodyForce().y().at(0, 0, 0, 0)).isEqualTo(-9.81 / 2);
        assertThat(heavy.hasSamePhysicsAs(CaseFile.read(disk).model())).isFalse();
        assertThatThrownBy(() -> CaseFile.read(disk, Map.of("density", "1")))
                .hasMessageContaining("Did you mean \"disk_density\"?");
        assertThatThrownBy(() -> CaseFile.read(disk, Map.of("dx", "fine")))
                .hasMessageContaining("the value set for \"dx\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsACaseSavedOnWindowsInAnyLocale(String charset) throws IOException {
        String text = BadCaseTest.SOUND.replace("cube", "W\u00FCrfel");
        Case expected = CaseFile.parse(text, "", folder, Map.of()).model();
        String typed = text.replace("spacing: dx", "spacing: 0,1")
                .replace("fluid", "FLUID")
                .replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("c.yaml"), typed.getBytes(Charset.forName(charset)));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(CaseFile.read(file).model().hasSamePhysicsAs(expected)).isTrue();
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aDamagedCaseIsReadOrRefused() {
        String[] values = {
            "0",
            "-1",
            "1e300",
            "1e-300",
            "x",
            "t",
            "[]",
            "{}",
            "null",
            "[1, [2]]",
            "all",
            "auto",
            "gas",
            "2.5",
            "{box: 1}",
            "{union: []}",
            "1/x",
            "3"
        };
        List<String> samples = Stream.of("powder-melt", "gastric", "settling-spheres", "ring-in-drum", "pressure-wave")
                .map(name -> TextFiles.read(Project.testData("cases/" + name + ".yaml"), 10_000)
                        .replace("dx: 0.1", "dx: 1")
                        .replace("n: 6", "n: 1")
                        .replace("count: 60", "count: 6"))
                .toList();
        Pattern token = Pattern.compile("\"[^\"]*\"|\\[[^\\[\\]]*]|\\{[^{}]*}|[\\w.+-]+");
        Pattern word = Pattern.compile("[\\w.]+");
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < Integer.getInteger("fuzz", 10_000) / 10; i++) {
            String text = samples.get(i % samples.size());
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                var spots = (random.nextBoolean() ? token : word)
                        .matcher(text)
                        .results()
                        .toList();
                var spot = spots.get(random.nextInt(spots.size()));
                text = text.substring(0, spot.start())
                        + values[random.nextInt(values.length)]
                        + text.substring(spot.end());
            }
            try {
                Census.of(CaseFile.parse(text, "c.yaml", folder, Map.of()), 50_000_000);
                read++;
            } catch (BadInputException e) {
                assertThat(e.problems())
                        .as(text)
                        .isNotEmpty()
                        .allMatch(problem -> problem.file().equals("c.yaml"));
            } catch (RuntimeException e) {
                throw new AssertionError("Crashed on:\n" + text, e);
            }
        }
        assertThat(read).isPositive();
    }
}
