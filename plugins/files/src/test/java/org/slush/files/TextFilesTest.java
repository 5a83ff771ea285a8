package org.slush.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void decodesWhatEditorsSave(String charset, boolean marked) {
        byte[] bytes =
                ((marked ? "\uFEFF" : "") + "a: 1\r\nname: J\u00F6rg \u20AC\r\n").getBytes(Charset.forName(charset));
        TextFiles.Text text = TextFiles.decode(bytes, "f");
        assertThat(text.content()).isEqualTo("a: 1\nname: J\u00F6rg \u20AC\n");
        assertThat(text.guess().map(Problem::line))
                .isEqualTo(charset.startsWith("windows") ? Optional.of(2) : Optional.empty());
    }

    @Test
    void aStrayByteDoesNotSpoilTheRest() {
        byte[] mixed = {(byte) 0xC3, (byte) 0xB6, ' ', (byte) 0xB5, 'm', (byte) 0xE4};
        assertThat(TextFiles.decode(mixed, "f").content()).isEqualTo("\u00F6 \u00B5m\u00E4");
    }

    @Test
    void explainsWhatCannotBeRead(@TempDir Path folder) throws IOException {
        Path workbook = Files.write(folder.resolve("table.csv"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0});
        assertThatThrownBy(() -> TextFiles.read(workbook, 100)).hasMessageContaining("save it as CSV");
        assertThatThrownBy(() -> TextFiles.read(workbook, 7)).hasMessageContaining("limit of 7 bytes");
        assertThatThrownBy(() -> TextFiles.read(folder, 100)).hasMessageContaining("folder");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("Table.cvs"), 100))
                .hasMessageContaining("Did you mean \"table.csv\"?");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("new/result.txt");
        AtomicFiles.writeString(file, "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.resolve("new").toFile().list()).containsExactly("result.txt");
    }
}
