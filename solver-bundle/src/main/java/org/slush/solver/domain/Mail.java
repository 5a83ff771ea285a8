package org.slush.solver.domain;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.slush.solver.math.Message;
import org.slush.solver.parallel.Communicator;

/** Messages of any length for other ranks, collected and then sent in one exchange. */
public final class Mail {
    private final SortedMap<Integer, Message> outgoing = new TreeMap<>();

    /** Returns the message for a rank. */
    public Message to(int rank) {
        return outgoing.computeIfAbsent(rank, unused -> new Message());
    }

    /** Returns the ranks that this one writes to or that write to it. All ranks call this, and all hear of all. */
    public int[] findPeers(Communicator communicator) {
        double[][] addressed = communicator.allGather(
                outgoing.keySet().stream().mapToDouble(Integer::doubleValue).toArray());
        TreeSet<Integer> peers = new TreeSet<>(outgoing.keySet());
        for (int rank = 0; rank < addressed.length; rank++) {
            for (double addressee : addressed[rank]) {
                if (addressee == communicator.rank()) {
                    peers.add(rank);
                }
            }
        }
        return peers.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Sends all messages, whose ranks must be among the peers, and returns what each peer sent. */
    public SortedMap<Integer, Message> send(Communicator communicator, int[] peers) {
        double[][] messages = new double[peers.length][];
        for (int peer = 0; peer < peers.length; peer++) {
            messages[peer] = to(peers[peer]).toArray();
        }
        if (outgoing.size() != peers.length) {
            throw new IllegalStateException("A message is addressed to a rank that does not expect one");
        }
        SortedMap<Integer, Message> incoming = new TreeMap<>();
        if (peers.length > 0) {
            double[][] received = communicator.exchange(peers, messages);
            for (int peer = 0; peer < peers.length; peer++) {
                incoming.put(peers[peer], new Message(received[peer]));
            }
        }
        return incoming;
    }
}
