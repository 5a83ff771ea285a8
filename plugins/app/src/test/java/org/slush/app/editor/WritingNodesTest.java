package org.slush.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slush.testing.Program;
import org.slush.testing.Project;

/** Follows docs/writing-nodes.md to the letter, on a copy of the distribution. */
class WritingNodesTest {
    @TempDir
    private Path folder;

    @Test
    void theManualsNodeRunsAsAPlainJarAndAsABundle() throws IOException {
        Path home = folder.resolve("Jörg's slush");
        Program.of(Path.of("cp")).run("-R", Project.distribution(), home).succeeded();
        Program slush = Program.of(home.resolve("bin/slush")).in(folder);
        Program shell = Program.of(Path.of("sh"))
                .in(folder)
                .with("SLUSH", home.toString())
                .with(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator + System.getenv("PATH"));
        Files.writeString(folder.resolve("ThinTable.java"), block("java"));
        Files.writeString(folder.resolve("history.csv"), "time,y\n0,5\n1,4\n2,3\n3,2\n4,1\n");

        shell.run("-ec", block("sh")).succeeded();
        assertThat(folder.resolve("thin.csv")).hasContent("time,y\n0,5\n2,3\n4,1");

        Files.writeString(folder.resolve("manifest"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: org.example.thin
                Import-Package: org.slush.workflow.api,org.scijava,org.scijava.command,
                 org.scijava.plugin
                """);
        shell.run("-ec", "jar --create --file \"$SLUSH/plugins/thin-table.jar\" --manifest manifest -C classes .")
                .succeeded();
        Files.writeString(folder.resolve("twice.slush.yaml"), """
                format: 1
                nodes:
                  first: {type: Thin Table, settings: {table: history.csv, every: 2}}
                  second: {type: Thin Table, settings: {every: 2}}
                wires: [first -> second]
                """);
        slush.run("run", "twice.slush.yaml", "--out", "twice").succeeded();
        assertThat(folder.resolve("twice/second/second.csv")).hasContent("time,y\n0,5\n4,1");
        assertThat(slush.run("run", "twice.slush.yaml", "--set", "first.every=0")
                        .ended(2)
                        .err())
                .contains("it must be at least 1");
    }

    private static String block(String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Project.root().resolve("docs/writing-nodes.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
