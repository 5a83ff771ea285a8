package org.slush.workflow.graph;

/** A place on the canvas. */
public record Position(int x, int y) {}
