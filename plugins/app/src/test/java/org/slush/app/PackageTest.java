package org.slush.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slush.testing.Packages;
import org.slush.testing.Program;
import org.slush.testing.Project;
import org.slush.workflow.registry.CodeVersions;
import org.slush.workflow.run.Folders;

/** The two ways in which users get Slush, each into a folder with an awkward name, and in an ASCII locale. */
class PackageTest {
    @TempDir
    Path scratch;

    @Test
    void theArchiveRunsTheMainWorkflowReadOnlyAndWithoutMaven() throws IOException {
        Path place = Files.createDirectories(scratch.resolve("Jörg's programs"));
        Path archive = Project.distribution().resolveSibling("slush-" + CodeVersions.RELEASE + ".zip");
        Program.of(Packages.requireProgram("unzip", "unzip"))
                .in(place)
                .run("-q", archive)
                .succeeded();
        Path home = place.resolve("slush-" + CodeVersions.RELEASE);
        Program.of(Path.of("chmod")).run("-R", "a-w", home).succeeded();
        // Root may write all the same, so the files are also compared.
        Map<Path, Object> before = dates(home);
        Path tools = Files.createDirectory(scratch.resolve("tools"));
        for (String tool : List.of("dirname", "readlink", "locale")) {
            Files.copy(Packages.requireProgram("coreutils", tool), tools.resolve(tool));
        }
        Path link = Files.createSymbolicLink(tools.resolve("slush"), home.resolve("bin/slush"));

        try {
            runsMainWorkflow(
                    Program.of(link).with("PATH", tools.toString()).with("JAVA_HOME", System.getProperty("java.home")),
                    home);
            assertThat(dates(home)).isEqualTo(before);
        } finally {
            Program.of(Path.of("chmod")).run("-R", "u+w", home).succeeded();
        }
        assertThat(Files.readString(home.resolve("bin/slush.cmd")))
                .startsWith("@echo off\r\n")
                .contains(Main.class.getName());
        assertThat(home.resolve("LICENSE")).content().startsWith("MIT License");
        assertThat(home.resolve("licenses/Apache-2.0.txt")).content().contains("Apache License");
        assertThat(home.resolve("licenses/EPL-2.0.md")).content().contains("Eclipse Public License");
    }

    @Test
    void everyLibraryHasItsLicenceListed() throws IOException {
        List<String> listed = Files.readAllLines(Project.distribution().resolve("licenses/THIRD-PARTY.txt")).stream()
                .filter(line -> line.matches("\\S+ {2,}.*"))
                .map(line -> line.split(" ")[0] + "-")
                .toList();

        assertThat(Folders.list(Project.distribution().resolve("lib")))
                .map(jar -> jar.getFileName().toString())
                .contains("mpj-0.44.jar")
                .allMatch(jar -> listed.stream().anyMatch(jar::startsWith));
    }

    @Test
    @Tag("long")
    void aCloneBuildsItselfOnceAndRunsAWorkflow() throws IOException {
        Program git = Program.of(Packages.requireProgram("git", "git"));
        // A repository of the files as they are now, committed or not.
        Path origin = scratch.resolve("origin.git");
        git.run("init", "--quiet", "--bare", origin).succeeded();
        Program working =
                git.in(Project.root()).with("GIT_DIR", origin.toString()).with("GIT_WORK_TREE", ".");
        working.run("add", "--all").succeeded();
        working.run(
                        "-c",
                        "user.name=test",
                        "-c",
                        "user.email=test@localhost",
                        "-c",
                        "commit.gpgsign=false",
                        "commit",
                        "-qm",
                        "Test")
                .succeeded();
        Path clone = scratch.resolve("Jörg's code/slush 1");
        git.run("clone", "--quiet", origin.toUri(), clone).succeeded();
        Program slush = Program.of(clone.resolve("slush")).with("LC_ALL", "C").with("SLUSH_ARCHIVES", "off");

        CompletableFuture<Program.Result> other = CompletableFuture.supplyAsync(() -> slush.run("--version"));
        List<Program.Result> both =
                List.of(slush.run("--version").succeeded(), other.join().succeeded());

        assertThat(both).map(Program.Result::out).containsOnly("Slush " + CodeVersions.RELEASE + "\n");
        assertThat(both).filteredOn(result -> result.err().contains("Building")).hasSize(1);
        Program.Result ran = slush.in(scratch)
                .run("run", clone.resolve("workflows/stefan.slush.yaml"), "--out", "out", "--set", "n=10")
                .succeeded();
        assertThat(ran.err()).doesNotContain("Building");
        assertThat(scratch.resolve("out/front/front.png")).isNotEmptyFile();
        assertThat(git.in(clone).run("status", "--porcelain").succeeded().out()).isEmpty();

        Files.writeString(clone.resolve("plugins/files/src/main/java/Broken.java"), "class Broken {");
        Program.Result broken = slush.run("--version").ended(1);
        assertThat(broken.err()).contains("Broken.java", "could not be built");
        assertThat(broken.out()).isEmpty();
    }

    private void runsMainWorkflow(Program slush, Path home) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("Jörg's runs/case 1"));
        Program.Result result = slush.in(folder)
                .with("LC_ALL", "C")
                .run(FallingDisk.quickly(home, "out"))
                .succeeded();

        assertThat(folder.resolve("out/solve/run.json"))
                .content()
                .contains("\"finished\"")
                .containsPattern("\"ranks\": *2");
        List<String> pictures =
                result.out().lines().filter(line -> line.endsWith(".png")).toList();
        assertThat(pictures).hasSizeGreaterThanOrEqualTo(2);
        for (String picture : pictures) {
            assertThat(ImageIO.read(folder.resolve(picture.split("=", 2)[1]).toFile())
                            .getHeight())
                    .isGreaterThan(200);
        }
    }

    private static Map<Path, Object> dates(Path folder) throws IOException {
        Map<Path, Object> dates = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                dates.put(file, Files.getLastModifiedTime(file));
            }
        }
        return dates;
    }
}
