package org.slush.workflow.graph;

/**
 * Joins an output of one node to an input of another. A port's name is empty where the file left it out and it has not
 * been, or cannot be, worked out.
 */
public record Wire(String from, String output, String to, String input) {
    /** The form in the file. */
    @Override
    public String toString() {
        return end(from, output) + " -> " + end(to, input);
    }

    private static String end(String node, String port) {
        return port.isEmpty() ? node : node + "." + port;
    }
}
