package org.slush.solver.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.slush.files.AtomicFiles;
import org.slush.solver.checkpoint.Checkpoints;

/**
 * Copies what has changed in a run folder to its twin on another machine, through one pair of streams. The far end is
 * this class's {@link #main}, so that machine needs neither rsync nor tar.
 */
public final class Mirror {
    private static final int BUFFER = 1 << 16;

    /** Files that list or vouch for others go last, so that a copy that is cut short is never ahead of itself. */
    private static final List<String> LAST = List.of("checkpoint.json", "particles.pvd", "run.json");

    private final Path folder;

    /** Tells whether two files of the same name are alike. */
    public record Stamp(long bytes, long modifiedMillis) {}

    /** What to send. */
    public enum Part {
        /** What ranks need to start or resume: they read no snapshot. */
        INPUT,
        /** What may be copied while ranks run. */
        SNAPSHOTS,
        ALL;

        private boolean includes(String name) {
            return this == ALL || name.startsWith("snapshots/") == (this == SNAPSHOTS);
        }
    }

    public Mirror(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Serves the working folder: {@code receive}, or a {@link Part} to send to the twin listed on standard input. */
    public static void main(String[] args) throws IOException {
        Mirror mirror = new Mirror(Path.of(""));
        try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
            if (args[0].equals("receive")) {
                mirror.receive(System.in);
            } else {
                mirror.send(readListing(System.in), Part.valueOf(args[0]), out);
            }
        } catch (IOException e) {
            System.err.println(e);
            System.exit(1);
        }
    }

    /** The files that are mirrored, by their paths within the folder. */
    public Map<String, Stamp> listing() throws IOException {
        Map<String, Stamp> listing = new TreeMap<>();
        Path root = folder.toRealPath();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (attributes.isRegularFile() && isMirrored(name)) {
                    listing.put(name, stamp(attributes));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof NoSuchFileException) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
        return listing;
    }

    public static void writeListing(Map<String, Stamp> listing, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream, BUFFER));
        for (Map.Entry<String, Stamp> file : listing.entrySet()) {
            writeHeader(out, file.getKey(), file.getValue());
        }
        out.writeUTF("");
        out.flush();
    }

    private static Map<String, Stamp> readListing(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        Map<String, Stamp> listing = new TreeMap<>();
        for (String name = in.readUTF(); !name.isEmpty(); name = in.readUTF()) {
            listing.put(name, new Stamp(in.readLong(), in.readLong()));
        }
        return listing;
    }

    /** Writes the files that the twin lacks or has in another form, and then the names of checkpoints that are gone. */
    public void send(Map<String, Stamp> twin, Part part, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream, BUFFER));
        // Read first: the ranks may add to the index while we copy, and it must name no snapshot that we missed.
        Path index = folder.resolve("particles.pvd");
        byte[] snapshots = part == Part.SNAPSHOTS && Files.exists(index) ? Files.readAllBytes(index) : new byte[0];
        Map<String, Stamp> listing = listing();
        List<String> changed = listing.keySet().stream()
                .filter(part::includes)
                .filter(name -> !Objects.equals(listing.get(name), twin.get(name)))
                .sorted(Comparator.comparing(name -> LAST.indexOf(name.substring(name.lastIndexOf('/') + 1))))
                .toList();
        for (String name : changed) {
            Path file = folder.resolve(name);
            Stamp stamp = stamp(Files.readAttributes(file, BasicFileAttributes.class));
            try (InputStream in = Files.newInputStream(file)) {
                writeHeader(out, name, stamp);
                copy(in, out, stamp.bytes());
            }
        }
        if (snapshots.length > 0) {
            writeHeader(out, "particles.pvd", new Stamp(snapshots.length, 0));
            out.write(snapshots);
        }
        out.writeUTF("");
        for (String name : twin.keySet()) {
            if (part == Part.ALL && !listing.containsKey(name) && isDisposable(name)) {
                out.writeUTF(name);
            }
        }
        out.writeUTF("");
        out.flush();
    }

    /** Takes in what {@link #send} wrote. Each file appears whole or not at all. */
    public void receive(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream, BUFFER));
        for (String name = in.readUTF(); !name.isEmpty(); name = in.readUTF()) {
            Stamp stamp = new Stamp(in.readLong(), in.readLong());
            Path file = inside(name);
            AtomicFiles.write(file, out -> copy(in, out, stamp.bytes()));
            Files.setLastModifiedTime(file, FileTime.fromMillis(stamp.modifiedMillis()));
        }
        for (String name = in.readUTF(); !name.isEmpty(); name = in.readUTF()) {
            Path file = inside(name);
            if (isDisposable(name) && Files.deleteIfExists(file)) {
                removeIfEmpty(file.resolveSibling(""));
            }
        }
    }

    private Path inside(String name) throws IOException {
        try {
            Path file = folder.resolve(name);
            if (file.equals(file.normalize()) && file.startsWith(folder) && isMirrored(name)) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw new IOException("The name \"" + name + "\" cannot be written on this machine.", e);
        }
        throw new IOException("The other machine sent \"" + name + "\", which is no part of a run folder.");
    }

    /** Locks and the record of the job belong to one machine. */
    private static boolean isMirrored(String name) {
        boolean local = name.startsWith(Launch.FOLDER + "/") && name.lastIndexOf('/') == Launch.FOLDER.length();
        return !local && !name.endsWith(AtomicFiles.UNFINISHED) && !name.contains(AtomicFiles.UNFINISHED + "/");
    }

    /** Whatever else a user keeps in the folder is never removed. */
    private static boolean isDisposable(String name) {
        return name.startsWith(Checkpoints.FOLDER + "/");
    }

    private static void removeIfEmpty(Path directory) throws IOException {
        try {
            Files.delete(directory);
        } catch (DirectoryNotEmptyException inUse) {
            // It goes with its last file.
        }
    }

    private static Stamp stamp(BasicFileAttributes attributes) {
        return new Stamp(attributes.size(), attributes.lastModifiedTime().toMillis());
    }

    private static void writeHeader(DataOutputStream out, String name, Stamp stamp) throws IOException {
        out.writeUTF(name);
        out.writeLong(stamp.bytes());
        out.writeLong(stamp.modifiedMillis());
    }

    private static void copy(InputStream in, OutputStream out, long bytes) throws IOException {
        byte[] buffer = new byte[BUFFER];
        for (long left = bytes; left > 0; ) {
            int count = in.read(buffer, 0, (int) Math.min(left, buffer.length));
            if (count < 0) {
                throw new EOFException("The copy of the run folder was cut short.");
            }
            out.write(buffer, 0, count);
            left -= count;
        }
    }
}
