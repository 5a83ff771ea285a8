package org.slush.workflow.hash;

/**
 * A file's hash, with what it looked like from outside when it was hashed.
 *
 * @param modified nanoseconds since 1970
 */
public record FileStamp(String sha256, long size, long modified) {}
