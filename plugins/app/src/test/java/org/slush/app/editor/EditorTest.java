package org.slush.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.slush.editor.files.Example;
import org.slush.testing.Program;
import org.slush.testing.Project;
import org.slush.testing.XServer;
import org.slush.workflow.check.InputFolder;
import org.slush.workflow.check.Plan;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Note;
import org.slush.workflow.graph.Parameter;
import org.slush.workflow.graph.Wire;
import org.slush.workflow.graph.Workflow;
import org.slush.workflow.graph.WorkflowFile;
import org.slush.workflow.registry.NodeRegistry;

/** The editor of the distribution, under Xvfb, with real mouse and keyboard events. See {@link Sitting}. */
class EditorTest {
    private Path folder;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectories(temporary.resolve("Jörg's runs/case 1"));
    }

    @Test
    void aWorkflowBuiltOnTheCanvasGivesTheSameResultHeadless() throws Exception {
        sit("build").succeeded();

        Workflow saved = WorkflowFile.read(folder.resolve("tank.slush.yaml"));
        assertThat(saved.wires()).hasSize(5);
        assertThat(saved.node("new-case").orElseThrow().settings())
                .containsEntry("spacing", "0.05")
                .containsEntry("gravity", "[0, -2]");
        assertThat(folder.resolve("out/tank/solve/case.yaml")).content().contains("format: 2", "sound_speed: auto");
        assertThat(folder.resolve("out/tank/solve/run.json")).content().containsPattern("\"ranks\": ?2");
        Program.slush()
                .in(folder)
                .run("run", "tank.slush.yaml", "--out", "headless")
                .succeeded();
        for (String file : List.of("solve/totals.csv", "render/render.png")) {
            assertThat(folder.resolve("headless").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("out/tank").resolve(file));
        }
    }

    @Test
    void editsSurviveACrashAndAMissingPluginSurvivesTheSave() throws Exception {
        Path file = Files.writeString(folder.resolve("flow.slush.yaml"), """
                # Ask Ana for the plugin.
                format: 1
                nodes:
                  case: {type: New Case}
                  fluid: {type: Add Fluid}  # water, for now
                  lost: {type: org.example.Stir, settings: {blades: [1, 2], speed: 7}}
                wires: [case -> fluid, fluid.output -> lost.tank]
                positions: {case: [0, 0], fluid: [240, 0], lost: [480, 0]}
                """);
        Workflow before = WorkflowFile.read(file);
        sit("edit", "flow.slush.yaml").ended(Sitting.CRASH);
        assertThat(WorkflowFile.read(file)).isEqualTo(before);

        sit("recover").succeeded();
        Workflow after = WorkflowFile.read(file);
        assertThat(after.nodes()).extracting(Node::id).containsExactly("case", "fluid", "lost", "add-wall", "solve");
        assertThat(after.wires())
                .extracting(Wire::toString)
                .containsExactlyInAnyOrder(
                        "case.output -> add-wall.input",
                        "add-wall.output -> fluid.input",
                        "fluid.output -> lost.tank",
                        "fluid.output -> solve.caseText");
        assertThat(after.node("lost").orElseThrow())
                .usingRecursiveComparison()
                .ignoringFields("position")
                .isEqualTo(before.node("lost").orElseThrow());
        assertThat(file).content().startsWith("# Ask Ana for the plugin.\n").contains("  fluid:  # water, for now\n");
        assertThat(file)
                .content()
                .as("it is saved in format 2, with its case still in format 1")
                .contains("\nformat: 2\n");
        assertThat(after.node("case").orElseThrow().settings()).containsEntry("format", "1");
        assertThat(after.notes()).extracting(Note::text).containsExactly("Mind the wall");
        assertThat(after.parameters()).extracting(Parameter::name).containsExactly("depth");
        assertThat(folder.resolve("config/slush/recovery")).isEmptyDirectory();
    }

    @Test
    void aWorkflowIsReworkedSweptAndMovedAndEachExampleIsSavedElsewhere() throws Exception {
        Files.writeString(folder.resolve("flow.slush.yaml"), Workbench.WORKFLOW);
        for (String name : List.of("data", "moved", "examples")) {
            Files.createDirectory(folder.resolve(name));
        }
        Files.writeString(folder.resolve("data/in.csv"), "time,depth\n0,1\n1,3\n");

        sit("workbench", "flow.slush.yaml").succeeded();

        Workflow moved = WorkflowFile.read(folder.resolve("moved/bench.slush.yaml"));
        assertThat(moved.parameters()).containsExactly(new Parameter("h", "0.1", ""), new Parameter("rho", "1000", ""));
        // The 2 was typed after an undo and a save, without a click.
        assertThat(moved.node("case").orElseThrow().settings())
                .containsEntry("spacing", "h")
                .containsEntry("description", "dx")
                .containsEntry("end", "12");
        assertThat(moved.node("more").orElseThrow().settings()).containsEntry("material", "spare brine");
        assertThat(moved.node("more").orElseThrow().group()).isEqualTo("Liquids");
        assertThat(moved.node("plot").orElseThrow().settings()).containsEntry("y", "twice");
        assertThat(moved.wires()).contains(new Wire("wall", "output", "water", "input"));
        assertThat(folder.resolve("flow.slush.yaml")).doesNotExist();
        assertThat(folder.resolve("moved/data/in.csv")).hasSameTextualContentAs(folder.resolve("data/in.csv"));
        assertThat(folder.resolve("moved/out/bench/plot/plot.png")).exists();
        assertThat(folder.resolve("moved/bench-sweep.csv"))
                .hasContent("h,rho\n0.1,1000\n0.1,1100\n0.05,1000\n0.05,1100");
        assertThat(folder.resolve("moved/out/bench-sweep/summary.csv"))
                .content()
                .contains("\n0.05,1100,finished,");

        assertThat(folder.resolve("moved/out/bench-sweep/summary-plots/sorted-summary.csv"))
                .content()
                .containsSubsequence("\n0.05,1100,", "\n0.1,1000,");

        NodeRegistry registry = NodeRegistry.of(getClass().getClassLoader());
        assertThat(Example.in(Project.root().resolve("workflows"))).isNotEmpty().allSatisfy(example -> {
            Path copy = folder.resolve("examples").resolve(example.file().getFileName());
            assertThat(WorkflowFile.read(copy).parameters())
                    .isEqualTo(WorkflowFile.read(example.file()).parameters());
            assertThat(copy).content().doesNotContain(Project.distribution().toString());
            assertThat(Plan.of(WorkflowFile.read(copy), registry, InputFolder.of(copy))
                            .faults())
                    .isEmpty();
        });
    }

    @Test
    void aRunIsTurnedCutAndPlayedInThe3dViewAndHandedToRenderAndAnimate() throws Exception {
        Path file = Files.writeString(folder.resolve("block.slush.yaml"), Turntable.WORKFLOW);
        Files.writeString(folder.resolve("block.yaml"), Turntable.CASE);

        sit("turntable", "block.slush.yaml").succeeded();

        Workflow saved = WorkflowFile.read(file);
        // Three notches zoom by 1.52, and a turn of 10 degrees widens the outline by up to 1.16.
        for (String id : List.of("render", "animate")) {
            assertThat(saved.wires()).contains(new Wire("solve", "results", id, "results"));
            assertThat(saved.node(id).orElseThrow().settings())
                    .containsEntry("azimuth", "10")
                    .containsEntry("elevation", "0")
                    .containsEntry("cut", "y-")
                    .containsEntry("slicePosition", "11.5")
                    .containsEntry("hidden", "oil")
                    .hasEntrySatisfying(
                            "zoom", zoom -> assertThat(Double.valueOf(zoom)).isBetween(1.52, 1.77));
        }
        assertThat(folder.resolve("out/block/animate/animate.gif")).isNotEmptyFile();
    }

    @Test
    void aSweepRunsOnAProfileAndItsColumnFollowsARename() throws Exception {
        Path file = Files.writeString(folder.resolve("flow.slush.yaml"), SweepOnProfile.WORKFLOW);
        Path table = Files.writeString(folder.resolve("flow-sweep.csv"), "dx\n0.125\n");
        Files.writeString(
                Files.createDirectories(folder.resolve("config/slush")).resolve("profiles.yaml"),
                "trio: {type: local, threads: 3}\n");

        sit("profile", "flow.slush.yaml").succeeded();

        assertThat(folder.resolve("out/flow-sweep/dx=0.125/solve/run.json"))
                .content()
                .containsPattern("\"threads\": ?3");
        assertThat(WorkflowFile.read(file).node("solve").orElseThrow().settings())
                .isEmpty();
        assertThat(table).hasContent("h\n0.125");
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "SLUSH_SCREENSHOTS",
            matches = ".+",
            disabledReason = "It solves for a minute.")
    void theTutorialsLaserTrackIsBuiltFromNumbersAloneWatchedAndTurned() throws Exception {
        Path image = Path.of("workflows/samples/powder-layer.tif");
        Files.createDirectories(folder.resolve(image).getParent());
        Files.copy(Project.root().resolve(image), folder.resolve(image));

        sit("track").succeeded();

        Workflow saved = WorkflowFile.read(folder.resolve("1.slush.yaml"));
        assertThat(saved.wires()).hasSize(6);
        assertThat(saved.node("add-geometry").orElseThrow().settings())
                .as("the grains follow the choice of another alloy")
                .containsEntry("material", "316L");
        assertThat(folder.resolve("out/1/solve/totals.csv")).content().containsPattern(",Ti-6Al-4V-melt,\\d{3},");
    }

    @Test
    void withoutADisplayItSaysSo() {
        assertThat(Program.slush().with("DISPLAY", "").run("edit").ended(2).err())
                .contains("needs a display")
                .doesNotContain("\tat ");
    }

    private Program.Result sit(String script, String... files) throws URISyntaxException {

        Path home = Project.distribution();
        String classPath = String.join(
                File.pathSeparator,
                home + "/plugins/slush-app.jar",
                home + "/lib/*",
                location(Sitting.class),
                location(Assertions.class));
        // Without -r, a key repeats if a loaded machine is slow to let go of it.
        List<Object> command = new ArrayList<>(XServer.options("-screen 0 1500x950x24 -r"));
        command.addAll(List.of(Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-Dslush.home=" + home, "-Duser.home=" + folder, "-cp", classPath));
        command.addAll(List.of(Sitting.class.getName(), script, home.resolveSibling("failed-" + script + ".png")));
        command.add("edit");
        command.addAll(List.of(files));
        return XServer.runner()
                .in(folder)
                .with("XDG_CONFIG_HOME", folder.resolve("config").toString())
                .run(command.toArray());
    }

    private static String location(Class<?> member) throws URISyntaxException {
        return Path.of(member.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
    }
}
