package org.slush.workflow.registry;

/**
 * An output that is a number, a flag or a short text. It takes no wire; a sweep collects it.
 *
 * @param varies whether it differs from run to run, as a timing does
 */
public record Scalar(String name, String label, String description, String dimension, boolean varies) {}
