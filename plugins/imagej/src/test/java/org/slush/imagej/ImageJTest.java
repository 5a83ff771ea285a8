package org.slush.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImageJ;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slush.testing.Program;
import org.slush.testing.Project;
import org.slush.testing.XServer;

/** Real ImageJ under Xvfb, with nothing of Slush but the zip unpacked into its plugins folder. */
class ImageJTest {
    private Path home;

    @BeforeEach
    void install(@TempDir Path temporary) throws IOException {
        home = temporary.resolve("Jörg's runs/case 1");
        Program.of(Packaged.JAVA.resolveSibling("jar"))
                .in(Files.createDirectories(home.resolve("plugins")))
                .run("--extract", "--file", Packaged.files(".*-imagej\\.zip").get(0))
                .succeeded();
    }

    @Test
    void theManualsMacroSolvesAnOpenImageOnTwoRanks() throws IOException {
        String manual = Pattern.compile("```javascript\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Project.root().resolve("docs/imagej.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        // Masks in ImageJ usually have an inverted lookup table, which must not turn the geometry inside out.
        Map<String, String> printed =
                macro(manual.replace("setColor(255);", "run(\"Invert LUT\"); setColor(255);") + """
                print("run=" + call("org.slush.imagej.Bridge.output", "results"));
                getDimensions(width, height, channels, slices, frames);
                getPixelSize(unit, pixelWidth, pixelHeight);
                print("field=" + width + " " + height + " " + frames + " " + bitDepth() + " " + pixelWidth);
                Stack.getPosition(channel, slice, frame);
                getLut(reds, greens, blues);
                print("shown=" + frame + " " + (reds[128] != blues[128]));
                print("interval=" + Stack.getFrameInterval());
                table = "body-history.csv";
                print("height=" + Table.get("y", 0, table));
                print("mass=" + Table.get("mass", 0, table));
                print("speed=" + d2s(Table.get("vy", Table.size(table) - 1, table), 6));
                run("Render", "colormap=magma");
                print("picture=" + bitDepth());
                """);

        assertThat(Path.of(printed.get("run"), "run.json")).content().containsPattern("\"ranks\": ?2");
        assertThat(printed)
                .containsEntry("field", "80 80 5 32 0.0125")
                .containsEntry("picture", "24")
                .containsEntry("shown", "5 1");
        assertThat(number(printed, "interval")).isCloseTo(0.025, withinPercentage(2));
        assertThat(number(printed, "height")).isCloseTo(0.75, withinPercentage(1));
        assertThat(number(printed, "mass")).isCloseTo(2500 * Math.PI * 0.15 * 0.15, withinPercentage(3));
        // It sinks, and no faster than its weight less its buoyancy would drive it through empty space.
        assertThat(number(printed, "speed")).isBetween(-0.1, -0.01);
    }

    @Test
    void runWorkflowTakesParametersAndABadOptionEndsTheMacro() throws IOException {
        Files.writeString(home.resolve("flow.slush.yaml"), """
                format: 1
                parameters: {dx: 0.02}
                nodes:
                  case: {type: New Case, settings: {spacing: dx}}
                  wall: {type: Add Wall}
                  fluid: {type: Add Fluid}
                  preview: {type: Preview Case}
                wires: [case -> wall -> fluid -> preview]
                """);
        Map<String, String> printed = macro(2, """
                spacing = 0.125;
                run("Run Workflow", "workflow=flow.slush.yaml dx=&spacing");
                print("open=" + getTitle());
                print("coarse=" + (indexOf(call("org.slush.imagej.Bridge.output", "fluid.output"), "0.125") > 0));
                run("Add Bodies", "material=grain count=3 diameter=0.2");
                run("Add Bodies", "material=grain count=2 diameter=0.2 replace");
                run("Add Solid", "material=slip");
                run("Undo Case Step");
                text = call("org.slush.imagej.Bridge.output", "case");
                print("steps=" + (indexOf(text, "count: 2") > 0) + " " + indexOf(text, "count: 3") + " " + indexOf(text, "slip"));
                run("Solve", "rank=2");
                print("after=the error");
                """);
        assertThat(printed)
                .containsEntry("open", "preview.png")
                .containsEntry("coarse", "1")
                .containsEntry("steps", "1 -1 -1")
                .doesNotContainKey("after");
        assertThat(printed.get("all")).contains("Did you mean \"ranks\"?");
    }

    @Test
    void wholeNumbersAreShownAsSuch() throws IOException {
        Path file = Files.writeString(home.resolve("t.csv"), "count,height,step\n69,0.25,1e-7\n");
        assertThat(Display.table(file).getRowAsString(0)).endsWith("69\t0.250000\t1.000000E-7");
    }

    @Test
    void everyDialogOpensAndWhatIsRecordedReplays() throws IOException {
        String recorded = inImageJ(Packaged.homes(ImageJ.class, DialogUser.class), DialogUser.class.getName())
                .succeeded()
                .out();
        assertThat(recorded.lines())
                .containsExactly(
                        "run(\"New Case\", \"name=[Jörg's \\\"tank\\\"] max=[[2, 1]]\");",
                        "run(\"Add Fluid\", \" \");",
                        "run(\"Save Case\", \"file=saved.yaml out=here\");");

        assertThat(home.resolve("mask.slush.yaml")).content().containsPattern("file: Slush/out/images/.*\\.tif");
        Path saved = home.resolve("here/save-case/saved.yaml");
        String byHand = Files.readString(saved);
        macro(recorded.replace("out=here", "out=again"));
        assertThat(home.resolve("again/save-case/saved.yaml")).hasContent(byHand);
        assertThat(byHand).contains("[2, 1]", "tank");
    }

    /** Runs a macro, and gives the lines that it prints as {@code name=value}, with all of them under "all". */
    private Map<String, String> macro(String text) throws IOException {
        return macro(0, text);
    }

    private Map<String, String> macro(int status, String text) throws IOException {
        // ImageJ reads macro files as Latin-1.
        Path file = Files.writeString(home.resolve("test.ijm"), text, StandardCharsets.ISO_8859_1);
        Program.Result result = inImageJ(Packaged.homes(ImageJ.class), "ij.ImageJ", "-port0", "-batch", file)
                .ended(status);
        Map<String, String> printed = result.out()
                .lines()
                .map(line -> line.split("=", 2))
                .filter(parts -> parts.length == 2)
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1], (first, last) -> last));
        printed.put("all", result.out() + result.err());
        assertThat(printed.get("all")).doesNotContain("Duplicate command", "\tat ");
        return printed;
    }

    private Program.Result inImageJ(String classPath, Object... arguments) {
        List<Object> command = new ArrayList<>(XServer.options("-screen 0 1366x768x24"));
        command.add(Packaged.JAVA.toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Duser.home=" + home, "-Dplugins.dir=" + home));
        command.addAll(List.of("-cp", classPath));
        command.addAll(List.of(arguments));
        return XServer.runner()
                .in(home)
                .within(Duration.ofMinutes(3))
                .with("XDG_CONFIG_HOME", home.toString())
                .run(command.toArray());
    }

    private static double number(Map<String, String> printed, String name) {
        return Double.parseDouble(printed.get(name));
    }
}
