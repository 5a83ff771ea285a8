package org.slush.solver.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.BoundedInputStream;
import org.slush.files.CsvWriter;

/** Reads a table that may be growing, or whose writer was killed in the middle of a row. */
final class TableReader {
    private TableReader() {}

    static void scan(Path run, RunTable table, Consumer<List<String>> visitor) throws IOException {
        Path file = run.resolve(table.fileName());
        List<String> columns = table.columns();
        int all = columns.size();
        long length = lengthOfWholeLines(file);
        try (InputStream in = Files.newInputStream(file);
                CSVParser parser = CSVParser.parse(
                        new InputStreamReader(
                                BoundedInputStream.builder()
                                        .setInputStream(in)
                                        .setMaxCount(length)
                                        .get(),
                                StandardCharsets.UTF_8.newDecoder()),
                        CSVFormat.DEFAULT)) {
            for (CSVRecord record : parser) {
                boolean header = record.getRecordNumber() == 1;
                if (header && record.toList().equals(table.firstColumns())) {
                    columns = table.firstColumns();
                }
                if (header ? !record.toList().equals(columns) : record.size() != columns.size()) {
                    throw new IOException(file + ":" + parser.getCurrentLineNumber()
                            + ": the row does not have the columns that Slush wrote. Was the file saved by another"
                            + " program?");
                }
                if (!header) {
                    List<String> cells = new ArrayList<>(record.size());
                    record.forEach(cell -> cells.add(CsvWriter.original(cell)));
                    cells.addAll(Collections.nCopies(all - cells.size(), "0"));
                    visitor.accept(cells);
                }
            }
        } catch (UncheckedIOException e) {
            String why = e.getCause() instanceof CharacterCodingException
                    ? "it is no longer UTF-8. Was it saved by another program?"
                    : e.getMessage();
            throw new IOException(file + " is damaged: " + why, e);
        }
    }

    private static long lengthOfWholeLines(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            long length = in.length();
            while (length > 0) {
                in.seek(length - 1);
                if (in.read() == '\n') {
                    break;
                }
                length--;
            }
            return length;
        }
    }
}
