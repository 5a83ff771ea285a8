package org.slush.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Works out a table's delimiter and header. */
final class CsvParser {
    private static final int SAMPLE_ROWS = 200;
    private static final char ONE_COLUMN = '\u001F';
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\n])\"?\n");
    private static final Pattern HEADER_MARK = Pattern.compile("^(?:#+|%|ITEM: ATOMS)\\s*");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:[\\p{Lu}/0]+[!?]|N/?[AVD])");
    private static final Pattern UNIT =
            Pattern.compile("|\\[.*]|\\(.*\\)|[-1]|[\u00B5umck]?[mgs](/[ms]\\^?[23]?)?|K|Pa");

    private final String text;
    private final String file;
    private final Set<String> likely;
    private final char delimiter;

    CsvParser(String text, String file, Collection<String> likelyColumns) {
        this.text = text;
        this.file = file;
        this.likely = likelyColumns.stream().map(CsvTable::key).collect(Collectors.toSet());
        delimiter = findDelimiter();
    }

    CsvTable table() {
        List<CsvRow> all = rows(delimiter, Integer.MAX_VALUE);
        if (all.isEmpty()) {
            throw new BadInputException(file, 0, "the table is empty.");
        }
        int width = usualWidth(all);
        int headerAt = headerAt(all, width);
        List<CsvRow> rows = all.stream()
                .skip(headerAt + 1L)
                .filter(row -> !row.comment())
                .dropWhile(row -> headerAt < 0 ? !row.hasNumber() : isUnits(row) && all.size() > headerAt + 2)
                .toList();
        CsvRow header = headerAt >= 0
                ? unmarked(all.get(headerAt))
                : CsvRow.header(
                        IntStream.rangeClosed(1, width)
                                .mapToObj(Integer::toString)
                                .toList(),
                        0);
        Problems problems = new Problems(file);
        rows.stream()
                .filter(row -> row.cells().size() > header.cells().size())
                .forEach(row -> problems.add(
                        row.line(),
                        "this row has " + row.cells().size() + " cells, but the table has "
                                + header.cells().size() + " columns."
                                + (delimiter == ',' ? " With decimal commas, separate the cells by semicolons." : "")));
        problems.throwIfAny();
        return new CsvTable(file, header, rows, DecimalMark.of(rows, delimiter));
    }

    /** A comma may be a decimal mark and a space part of a name, so the rarer delimiters are tried first. */
    private char findDelimiter() {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<CsvRow> byComma = sample(',');
        boolean commasFit = isRegular(byComma);
        for (char candidate : new char[] {'\t', ';', '|'}) {
            List<CsvRow> rows = sample(candidate);
            // Where commas give a regular table, the candidate may be only part of its text.
            if (usualWidth(rows) > 1 && (!commasFit || (isRegular(rows) && numbers(rows) >= numbers(byComma)))) {
                return candidate;
            }
        }
        if (commasFit) {
            return ',';
        }
        List<CsvRow> bySpace = sample(' ');
        boolean spacedNumbers = usualWidth(bySpace) > 1
                && bySpace.stream().filter(row -> row.numbers() > 1).count() * 2 >= Math.min(bySpace.size(), 2)
                && bySpace.get(bySpace.size() - 1).cells().stream().noneMatch(cell -> cell.endsWith(","))
                && bySpace.get(bySpace.size() - 1).numbers() > 1;
        if (spacedNumbers) {
            return ' ';
        }
        List<CsvRow> lines = sample(ONE_COLUMN);
        List<CsvRow> words = lines.stream().takeWhile(row -> !row.hasNumber()).toList();
        boolean oneColumn = !words.isEmpty()
                && lines.stream().skip(words.size()).allMatch(CsvRow::hasNumber)
                && !words.get(words.size() - 1).cells().get(0).contains(",")
                && words.stream().noneMatch(row -> row.cells().get(0).matches("[^,]+,\\S.*"));
        return oneColumn ? ONE_COLUMN : ',';
    }

    /** Whether the first row is a full header, and all others span as many cells. */
    private static boolean isRegular(List<CsvRow> rows) {
        if (rows.isEmpty()) {
            return false;
        }
        CsvRow first = rows.get(0);
        boolean namesNumbers = rows.size() > 1
                && first.numbers() < rows.get(1).numbers()
                && first.numbers() < first.filled()
                && rows.get(1).numbers() == first.span();
        return first.span() > 1
                && first.filled() == first.span()
                && (!first.hasNumber() || namesNumbers)
                && rows.stream().allMatch(row -> row.span() == first.span());
    }

    private static long numbers(List<CsvRow> rows) {
        return rows.stream().mapToLong(CsvRow::numbers).sum();
    }

    private List<CsvRow> sample(char delimiter) {
        try {
            return rows(delimiter, SAMPLE_ROWS);
        } catch (BadInputException e) {
            // Quotes that make no sense with this delimiter rule it out.
            return List.of();
        }
    }

    private List<CsvRow> rows(char delimiter, int most) {
        List<CsvRow> rows = new ArrayList<>();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = cells(record, delimiter);
                if (!cells.isEmpty() && !(line == 1 && DECLARED.matcher(text).lookingAt())) {
                    // A name that starts with # is written in quotes.
                    boolean quoted = text.startsWith("\"", (int) record.getCharacterPosition())
                            && record.size() > 1
                            && cells.size() > 1;
                    rows.add(new CsvRow(cells, line, record.size(), isComment(cells.get(0)) && !quoted));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
                if (rows.size() >= most) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    file, line, "a quoted cell is not closed, or text follows its closing quote. Check the quotes.");
        }
        return rows;
    }

    /** A spreadsheet's error, such as #DIV/0!, starts as a comment does, but its row must not vanish. */
    private static boolean isComment(String firstCell) {
        return firstCell.startsWith("#")
                && !SPREADSHEET_ERROR.matcher(firstCell).matches();
    }

    private static List<String> cells(CSVRecord record, char delimiter) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record) {
            String trimmed = cell.replace('\u00A0', ' ').strip();
            if (delimiter != ' ' || !trimmed.isEmpty()) {
                cells.add(trimmed);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return List.copyOf(cells);
    }

    /** The commonest number of cells among the last rows, where no title can be; of equals, the largest. */
    private static int usualWidth(List<CsvRow> rows) {
        List<CsvRow> data = rows.stream().filter(row -> !row.comment()).toList();
        Map<Integer, Integer> counts = new TreeMap<>();
        data.subList(data.size() / 2, data.size())
                .forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
        int width = 0;
        int commonest = 0;
        for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
            if (count.getValue() >= commonest) {
                commonest = count.getValue();
                width = count.getKey();
            }
        }
        return width;
    }

    /** Returns the header's place among the rows, or -1 if there is none. */
    private int headerAt(List<CsvRow> rows, int width) {
        int best = -1;
        long mostKnown = 0;
        for (int i = 0; i < Math.min(rows.size(), SAMPLE_ROWS); i++) {
            long known = unmarked(rows.get(i)).cells().stream()
                    .filter(cell -> likely.contains(CsvTable.key(cell)))
                    .count();
            if (known > mostKnown && !rows.get(i).hasNumber()) {
                mostKnown = known;
                best = i;
            }
        }
        if (best >= 0) {
            return best;
        }
        if (isRegular(rows)) {
            return 0;
        }
        int widest = -1;
        for (int i = 0; i < rows.size(); i++) {
            CsvRow row = unmarked(rows.get(i));
            if (row.hasNumber() && !rows.get(i).comment() && row.cells().size() >= width) {
                return best >= 0 ? best : widest;
            }
            if (!row.hasNumber() && !(widest >= 0 && isUnits(row))) {
                boolean spans = rows.get(i).comment()
                        ? row.cells().size() == width
                                && (best < 0 || rows.get(best).comment())
                        : row.cells().size() >= width;
                best = spans ? i : best;
                widest = row.filled() > 1 && !rows.get(i).comment() ? i : widest;
            }
        }
        // No row has a number: the header is the first that spans the table.
        return IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).comment() && rows.get(i).cells().size() >= width)
                .findFirst()
                .orElse(0);
    }

    private static boolean isUnits(CsvRow row) {
        return !row.hasNumber()
                && row.cells().stream().allMatch(cell -> UNIT.matcher(cell).matches());
    }

    /** Takes off what simulation codes put before a header: a comment sign, or LAMMPS's "ITEM: ATOMS". */
    private CsvRow unmarked(CsvRow row) {
        List<String> cells = new ArrayList<>(row.cells());
        if (cells.size() > 2 && cells.get(0).equals("ITEM:") && cells.get(1).equals("ATOMS")) {
            return CsvRow.header(cells.subList(2, cells.size()), row.line());
        }
        String first = HEADER_MARK.matcher(cells.get(0)).replaceFirst("");
        if (!first.isEmpty()) {
            cells.set(0, first);
        } else if (delimiter == ' ' && cells.size() > 1) {
            cells.remove(0);
        }
        return CsvRow.header(cells, row.line());
    }
}
