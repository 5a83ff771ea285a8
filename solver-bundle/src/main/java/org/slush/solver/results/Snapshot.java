package org.slush.solver.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * All particles of a run at one time, as they lie on disk.
 *
 * @param file the {@code .pvtp} file that lists the ranks' pieces
 */
public record Snapshot(long step, double time, Path file) {
    /**
     * Shows every particle once, in batches, so that a snapshot of any size needs a few megabytes. A batch is valid only
     * during its call.
     */
    public void scan(Consumer<ParticleColumns> visitor) throws IOException {
        for (PieceReader piece : pieces()) {
            ParticleBlock block = new ParticleBlock(Math.min(piece.count(), PieceReader.BATCH));
            piece.readInto(block, () -> {
                visitor.accept(block);
                block.clear();
            });
        }
    }

    /** All particles at once, at 105 bytes each. */
    public ParticleColumns read() throws IOException {
        List<PieceReader> pieces = pieces();
        ParticleBlock block = new ParticleBlock(
                Math.toIntExact(pieces.stream().mapToLong(PieceReader::count).sum()));
        for (PieceReader piece : pieces) {
            piece.readInto(block, () -> {});
        }
        return block;
    }

    private List<PieceReader> pieces() throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        List<PieceReader> pieces = new ArrayList<>();
        for (XmlElements.Element piece :
                XmlElements.parse(file, bytes, bytes.length).named("Piece")) {
            pieces.add(new PieceReader(file.resolveSibling(piece.get("Source"))));
        }
        return pieces;
    }
}
