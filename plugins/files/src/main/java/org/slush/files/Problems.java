package org.slush.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the problems of one file, so that they can all be reported at once. */
public final class Problems {
    private static final int MOST_SHOWN = 50;

    private final String file;
    private final Set<Problem> found = new LinkedHashSet<>();

    public Problems(String file) {
        this.file = file;
    }

    public String file() {
        return file;
    }

    public void add(int line, String message) {
        found.add(new Problem(file, line, message));
    }

    /** Takes over the problems of another reader, such as that of a file which this one names. */
    public void addAll(BadInputException failure) {
        found.addAll(failure.problems());
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public int size() {
        return found.size();
    }

    /** Returns the problems by line, this file's first; a very long list is cut short and says so. */
    public List<Problem> list() {
        List<Problem> shown = new ArrayList<>(found.stream()
                .sorted(Comparator.comparing(
                                (Problem problem) -> !problem.file().equals(file))
                        .thenComparing(Problem::file)
                        .thenComparingInt(Problem::line))
                .limit(MOST_SHOWN)
                .toList());
        if (found.size() > MOST_SHOWN) {
            shown.add(new Problem(file, 0, "and " + (found.size() - MOST_SHOWN) + " more problems."));
        }
        return List.copyOf(shown);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
