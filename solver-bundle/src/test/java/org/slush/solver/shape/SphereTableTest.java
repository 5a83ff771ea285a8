package org.slush.solver.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SphereTableTest {
    @TempDir
    Path folder;

    private Painted paint(String table, String arguments) throws IOException {
        Files.writeString(folder.resolve("s.csv"), table);
        return Painted.of(2, 0.05, "{spheres: " + arguments + "}", folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,diameter\n250,250,300\n700,600.0,200\n",
                "Powder batch 7;;;\n\nID;Radius [mm];Y (mm);X (mm)\n1;150,0;250;250\n2;100;600;700\n",
                "250 250 300\n700 600 200\n",
                "\"Points:0\",\"Points:1\",\"Points:2\",\"radius\"\n250,250,0,150\n700,600,0,100\n",
                "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n2\nITEM: BOX BOUNDS pp pp pp\n0 1\n0 1\n0 1\nITEM: ATOMS id type x y z radius\n1 1 250 250 0 150\n2 1 700 600 0 100\n"
            })
    void readsWhatCodesAndSpreadsheetsSave(String table) throws IOException {
        Painted painted = paint(table, "{file: s.csv, scale: 0.001}");
        assertThat(painted.counts()).isEqualTo(Map.of("b-1", 32L, "b-2", 12L));
        assertThat(((Spheres) painted.shape()).center(1).x()).isCloseTo(0.7, within(1e-15));
    }

    @Test
    void namesEveryBadRow() {
        assertThatThrownBy(() -> paint("id,x,y,d\n1,0.1,0.1,0.2\nTotal,0.1,0.1,0.2\n", "s.csv"))
                .hasMessageContainingAll("s.csv:3", "no sphere");
        assertThatThrownBy(() -> paint("x,y,d\n0.1,0.1,0\n0.5,n/a,0.2\n", "s.csv"))
                .hasMessageContainingAll("case.yaml:8", "s.csv:2", "above 0", "s.csv:3", "n/a");
        assertThatThrownBy(() -> paint("x,y,size\n1,1,1\n", "s.csv")).hasMessageContaining("no column \"diameter\"");
        assertThatThrownBy(() -> paint("x,y,z,d\n1,1,1,1\n1,1,2,1\n", "s.csv")).hasMessageContaining("differ in z");
    }
}
