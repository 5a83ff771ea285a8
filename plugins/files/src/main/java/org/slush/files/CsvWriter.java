package org.slush.files;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes comma-separated rows, with numbers at full precision and text that no spreadsheet runs as a formula. */
public final class CsvWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final Appendable out;
    private boolean rowStarted;

    /** The caller flushes and closes {@code out}. */
    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Writes a whole row of text, such as the header. */
    public void row(List<String> cells) throws IOException {
        for (String cell : cells) {
            text(cell);
        }
        endRow();
    }

    /** Writes text; what a spreadsheet would evaluate gets a leading apostrophe. */
    public CsvWriter text(String text) throws IOException {
        if (text.isEmpty()) {
            return plain("");
        }
        separate();
        CSVFormat.RFC4180.print(needsGuard(text) ? "'" + text : text, out, true);
        return this;
    }

    public CsvWriter number(double value) throws IOException {
        return plain(Numbers.exact(value));
    }

    public CsvWriter number(long value) throws IOException {
        return plain(Long.toString(value));
    }

    public void endRow() throws IOException {
        out.append('\n');
        rowStarted = false;
    }

    /** Returns the text that was given to {@link #text}, from the cell that it wrote. */
    public static String original(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        // Looking past apostrophes keeps the guard reversible for text that starts with one.
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length()
                && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0
                && Numbers.parse(text).isEmpty();
    }

    private CsvWriter plain(String cell) throws IOException {
        separate();
        out.append(cell);
        return this;
    }

    private void separate() throws IOException {
        if (rowStarted) {
            out.append(',');
        }
        rowStarted = true;
    }
}
