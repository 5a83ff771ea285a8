package org.slush.files;

import java.util.List;
import java.util.stream.Collectors;

/** Input that the user has to mend. Commands print its message, one problem to a line, and end with status 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Problem[] problems;

    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(Problem[]::new);
    }

    public BadInputException(String file, int line, String message) {
        this(List.of(new Problem(file, line, message)));
    }

    /** A problem that belongs to no file, such as a command-line option. */
    public BadInputException(String message) {
        this("", 0, message);
    }

    public List<Problem> problems() {
        return List.of(problems);
    }
}
