package org.slush.workflow.run;

/** Where a node stands. */
public enum NodeState {
    /** It has faults, so it cannot run. */
    INCOMPLETE,
    /** It has no result yet. It may be waiting for other nodes. */
    READY,
    RUNNING,
    DONE,
    /** It has a result, but from other settings or inputs. */
    OUT_OF_DATE,
    FAILED,
    CANCELED
}
