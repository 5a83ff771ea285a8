package org.slush.solver.parallel;

/** The connection to another rank broke. The cause lies with that rank, not with this one. */
public final class PeerLostException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PeerLostException(int peer, Throwable cause) {
        super("The connection to rank " + peer + " broke.", cause);
    }
}
