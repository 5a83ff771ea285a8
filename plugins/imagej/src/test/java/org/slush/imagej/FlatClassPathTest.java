package org.slush.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImageJ;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import net.imglib2.img.Img;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.parsington.ExpressionParser;
import org.slush.testing.Program;

/** The jars for Fiji and KNIME, each beside only the libraries that its host is known to bring. */
class FlatClassPathTest {
    @TempDir
    private Path folder;

    @Test
    void knimesJarRunsEveryNodeOnTheOldestLibraries() throws IOException {
        assertThat(Packaged.files("floor/.*"))
                .extracting(jar -> jar.getFileName().toString())
                .contains("scijava-common-2.74.2.jar", "imglib2-5.3.0.jar");
        runsEveryNode("floor/.*|slush-knime.jar", Packaged.homes(SciJavaHost.class));
    }

    @Test
    void fijisJarRunsEveryNodeOnTheNewestLibraries() throws IOException {
        runsEveryNode(
                "Slush_Fiji.jar",
                Packaged.homes(SciJavaHost.class, Context.class, ExpressionParser.class, Img.class, ImageJ.class));
    }

    private void runsEveryNode(String jars, String others) throws IOException {
        String classPath = Packaged.files(jars).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator, "", File.pathSeparator + others));
        String printed = Program.of(Packaged.JAVA)
                .in(folder)
                .run(
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-Djava.io.tmpdir=" + folder,
                        "-Duser.home=" + folder,
                        "-cp",
                        classPath,
                        SciJavaHost.class.getName())
                .succeeded()
                .out();
        assertThat(printed)
                .containsPattern("\"ranks\": ?2")
                .containsPattern("\"bodies\": ?3")
                .contains("finished", "image: 40 x 40", "not run: []");
    }
}
