package org.slush.workflow.run;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slush.files.AtomicFiles;
import org.slush.workflow.check.InputFolder;
import org.slush.workflow.hash.FileHashes;
import org.slush.workflow.hash.FileStamp;

/**
 * The cache in one output folder. A node's current result is in {@code OUT/ID}, where users look and where interrupted
 * work resumes. When its inputs change, that folder moves to {@code OUT/.slush/earlier/ID/N}, and it moves back when
 * they change back, so that one slip of the hand does not cost a long solve.
 */
final class ResultStore {
    static final int EARLIER_KEPT = 3;

    private static final String RECEIPT = "receipt.json";
    private static final String FOLDER = "folder";

    private final Gson gson = new Gson();
    private final Path out;
    private final InputFolder inputs;
    private final FileHashes hashes;

    /** Ends what an unfinished run of a node may have left running. */
    interface Abandoner {
        void abandon(String className, Path folder) throws IOException, InterruptedException;
    }

    ResultStore(Path out, InputFolder inputs, FileHashes hashes) {
        this.out = out;
        this.inputs = inputs;
        this.hashes = hashes;
    }

    Path folder(String id) {
        return out.resolve(id);
    }

    Optional<Receipt> receipt(String id) {
        return read(receiptFile(id));
    }

    void write(String id, Receipt receipt) throws IOException {
        AtomicFiles.writeString(receiptFile(id), gson.toJson(receipt));
    }

    /** Refuses a folder that is the user's own. */
    void requireOurs(String id) throws IOException {
        if (!Files.exists(receiptFile(id)) && Folders.isTaken(folder(id))) {
            throw OutputLock.inTheWay(folder(id));
        }
    }

    /** The node's current result, if it is of this work and whole. Changes nothing. */
    Optional<Receipt> valid(String id, String key) throws IOException {
        Optional<Receipt> current = receipt(id);
        return current.isPresent() && current.get().isFor(key, inputs, hashes) && isWhole(current.get())
                ? current
                : Optional.empty();
    }

    /**
     * Gives the node's folder to this work: with its finished result, as its unfinished run left it, or empty.
     *
     * @return the finished result, if there is one
     */
    Optional<Receipt> claim(String id, String key, Abandoner abandoner) throws IOException, InterruptedException {
        Receipt current = receipt(id).orElse(null);
        if (current == null || !current.isFor(key, inputs, hashes)) {
            if (current != null) {
                if (!current.finished() && Folders.isTaken(folder(id))) {
                    abandoner.abandon(current.className(), folder(id));
                }
                putAside(id);
            }
            bringBack(id, key);
            current = receipt(id).orElse(null);
        }
        boolean whole = current != null && isWhole(current);
        if (current != null && current.finished() && !whole) {
            putAside(id);
        }
        prune(id);
        return whole ? Optional.ofNullable(current) : Optional.empty();
    }

    /** Files that were added since do not count: exporting a table into a run folder must not cost the run. */
    private boolean isWhole(Receipt receipt) throws IOException {
        if (!receipt.finished()) {
            return false;
        }
        for (Map.Entry<String, FileStamp> file : receipt.files().entrySet()) {
            if (!hashes.matches(out.resolve(file.getKey()), file.getValue())) {
                return false;
            }
        }
        return true;
    }

    private void putAside(String id) throws IOException {
        List<Path> earlier = earlier(id);
        long number = earlier.isEmpty() ? 1 : number(earlier.get(0)) + 1;
        Path place = Files.createDirectories(earlierFolder(id).resolve(Long.toString(number)));
        // The folder goes first: a receipt without a folder is harmless, but the reverse looks like the user's.
        moveIfThere(folder(id), place.resolve(FOLDER));
        Files.move(receiptFile(id), place.resolve(RECEIPT));
    }

    private void bringBack(String id, String key) throws IOException {
        for (Path place : earlier(id)) {
            if (read(place.resolve(RECEIPT)).orElse(Receipt.DAMAGED).isFor(key, inputs, hashes)) {
                Files.move(place.resolve(RECEIPT), receiptFile(id));
                Files.deleteIfExists(folder(id));
                moveIfThere(place.resolve(FOLDER), folder(id));
                Folders.delete(place, file -> false);
                return;
            }
        }
    }

    /** Drops the oldest results. Files that the user added to a finished one, or edited, are never deleted. */
    private void prune(String id) throws IOException {
        List<Path> kept = earlier(id).stream()
                .filter(place -> Files.exists(place.resolve(RECEIPT)))
                .toList();
        for (Path place : kept.subList(Math.min(EARLIER_KEPT, kept.size()), kept.size())) {
            Receipt receipt = read(place.resolve(RECEIPT)).orElseThrow();
            Path folder = place.resolve(FOLDER);
            Folders.delete(place, file -> {
                if (!receipt.finished() || !file.startsWith(folder)) {
                    return true;
                }
                String name = id + "/" + Folders.relative(folder, file);
                FileStamp stamp = receipt.files().get(name);
                return stamp != null
                        ? hashes.matches(file, stamp)
                        : receipt.dispensable().contains(name) || FileHashes.isHidden(folder.relativize(file));
            });
        }
    }

    /** Newest first. */
    private List<Path> earlier(String id) throws IOException {
        List<Path> places = new ArrayList<>(Folders.list(earlierFolder(id)));
        places.removeIf(place -> !String.valueOf(place.getFileName()).matches("\\d{1,18}"));
        places.sort(Comparator.comparingLong(ResultStore::number).reversed());
        return places;
    }

    private static long number(Path place) {
        return Long.parseLong(String.valueOf(place.getFileName()));
    }

    private static void moveIfThere(Path from, Path to) throws IOException {
        if (Files.exists(from, LinkOption.NOFOLLOW_LINKS)) {
            Files.move(from, to);
        }
    }

    private Optional<Receipt> read(Path file) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(gson.fromJson(Files.readString(file), Receipt.class))
                    .or(() -> Optional.of(Receipt.DAMAGED));
        } catch (IOException | RuntimeException damaged) {
            return Optional.of(Receipt.DAMAGED);
        }
    }

    private Path receiptFile(String id) {
        return out.resolve(OutputLock.STATE).resolve("nodes").resolve(id + ".json");
    }

    private Path earlierFolder(String id) {
        return out.resolve(OutputLock.STATE).resolve("earlier").resolve(id);
    }
}
