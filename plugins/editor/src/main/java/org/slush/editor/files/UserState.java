package org.slush.editor.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slush.editor.look.Theme;
import org.slush.files.AtomicFiles;

/** What the editor remembers between uses. It is a convenience: an unreadable or read-only folder stops nothing. */
public final class UserState {
    private static final int RECENT_FILES = 10;

    private final Path folder;
    private final Properties values;

    public UserState(Path folder) {
        this.folder = folder;
        values = read(file());
    }

    public static UserState ofUser() {
        String configured = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
        Path parent = configured.isEmpty() ? Path.of(System.getProperty("user.home"), ".config") : Path.of(configured);
        return new UserState(parent.resolve("slush"));
    }

    public Theme theme() {
        return Theme.DARK.name().equals(values.getProperty("theme")) ? Theme.DARK : Theme.LIGHT;
    }

    public void setTheme(Theme theme) {
        set("theme", theme.name());
    }

    /** Newest first. */
    public List<Path> recentFiles() {
        return values.getProperty("recent", "").lines().map(Path::of).toList();
    }

    void addRecentFile(Path file) {
        set(
                "recent",
                Stream.concat(Stream.of(file), recentFiles().stream())
                        .distinct()
                        .limit(RECENT_FILES)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    Path recoveryFolder() {
        return folder.resolve("recovery");
    }

    /** The properties in a file; none if it cannot be read. */
    static Properties read(Path file) {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            properties.load(reader);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            properties.clear();
        }
        return properties;
    }

    static void write(Properties properties, Path file) {
        try {
            StringWriter text = new StringWriter();
            properties.store(text, null);
            AtomicFiles.writeString(file, text.toString());
        } catch (IOException e) {
            System.err.println("Warning: the editor cannot write " + file + ": " + e.getMessage());
        }
    }

    private void set(String key, String value) {
        values.setProperty(key, value);
        write(values, file());
    }

    private Path file() {
        return folder.resolve("editor.properties");
    }
}
