package org.slush.workflow.graph;

/** A text on the canvas. */
public record Note(String text, Position position, int width) {
    public static final int DEFAULT_WIDTH = 220;
}
