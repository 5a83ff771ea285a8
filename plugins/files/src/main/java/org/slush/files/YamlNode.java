package org.slush.files;

/** A node of an immutable YAML tree. Scalars stay text: their reader knows what they should be. */
public sealed interface YamlNode permits YamlScalar, YamlList, YamlMap {
    /** The line on which the node starts, from 1; 0 for a node that was built in code. */
    int line();

    /** Says what this is, to follow "but is" in a message. */
    String describe();
}
