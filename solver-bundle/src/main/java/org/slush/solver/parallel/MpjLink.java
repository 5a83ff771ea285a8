package org.slush.solver.parallel;

import java.nio.ByteBuffer;
import mpi.MPI;
import mpjbuf.Buffer;
import mpjbuf.BufferException;
import mpjbuf.NIOBuffer;
import mpjbuf.Type;
import mpjdev.Comm;
import xdev.XDevException;

/**
 * Sends and receives single pieces of a message, in order for each pair of ranks.
 *
 * <p>It hands MPJ two buffers that it keeps, one layer below {@code mpi.Comm}, which would take a pooled buffer and
 * make an object with a finalizer for each message. A send returns once the bytes are in the socket, which the peer's
 * MPJ thread drains whatever the peer is doing, so sends never deadlock.
 */
final class MpjLink {
    /**
     * The most values in a piece. With its headers it fits a 256 KB block of the pool that holds early arrivals, and
     * the socket's buffer, so that the receiver does not spin on half a piece.
     */
    static final int PIECE = 32 * 1024 - 16;

    private static final int CAPACITY = 256 * 1024;
    private static final int TAG = 1;

    private final Comm world = MPI.COMM_WORLD.mpjdevComm;
    private final Buffer outgoing = buffer(MPI.SEND_OVERHEAD);
    private final Buffer incoming = buffer(MPI.RECV_OVERHEAD);
    private final double[] header = new double[1];
    private long messages;
    private long bytes;

    /** Sends the piece that starts at {@code from} of a message of {@code length} values, headed by that length. */
    void send(int peer, double[] values, int from, int length) {
        int count = Math.min(PIECE, length - from);
        try {
            reset(outgoing);
            outgoing.putSectionHeader(Type.DOUBLE);
            header[0] = length;
            outgoing.write(header, 0, 1);
            outgoing.write(values, from, count);
            outgoing.commit();
            world.send(outgoing, peer, TAG, true);
        } catch (BufferException e) {
            throw new IllegalStateException("A piece of " + count + " values did not fit its buffer.", e);
        } catch (XDevException e) {
            throw new PeerLostException(peer, e);
        }
        messages++;
        bytes += (long) count * Double.BYTES;
    }

    /** Waits for the peer's next piece, and returns the length of the whole message; {@link #read} must follow. */
    int await(int peer) {
        try {
            reset(incoming);
            world.recv(incoming, peer, TAG, true);
            incoming.commit();
            incoming.getSectionHeader();
            incoming.read(header, 0, 1);
        } catch (BufferException e) {
            throw new IllegalStateException("Rank " + peer + " sent something other than doubles.", e);
        } catch (XDevException e) {
            throw new PeerLostException(peer, e);
        }
        return (int) header[0];
    }

    /** Copies the piece just awaited to its place in a message of {@code length} values. */
    void read(double[] values, int from, int length) {
        try {
            incoming.read(values, from, Math.min(PIECE, length - from));
        } catch (BufferException e) {
            throw new IllegalStateException("A piece was shorter than its header said.", e);
        }
    }

    /** Receives a piece of a message whose length both sides know. */
    void receive(int peer, double[] values, int from, int length) {
        int sent = await(peer);
        if (sent != length) {
            throw new IllegalStateException(
                    "Rank " + peer + " sent " + sent + " values where " + length + " were expected.");
        }
        read(values, from, length);
    }

    long messages() {
        return messages;
    }

    long bytes() {
        return bytes;
    }

    private static void reset(Buffer buffer) throws BufferException {
        buffer.clear();
        // MPJ leaves the limit at the end of the last message.
        ((NIOBuffer) buffer.getStaticBuffer()).getBuffer().clear();
    }

    private static Buffer buffer(int overhead) {
        return new Buffer(new NIOBuffer(CAPACITY, ByteBuffer.allocateDirect(CAPACITY)), overhead, CAPACITY);
    }
}
