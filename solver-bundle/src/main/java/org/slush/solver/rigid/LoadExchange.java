package org.slush.solver.rigid;

import static org.slush.solver.rigid.BodyLoads.VALUES;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.slush.solver.parallel.Communicator;

/** Sends each rank's part of the loads on a body to its owner, and the whole back. */
final class LoadExchange {
    /** The bodies whose loads go to each peer in one direction, with room for them. */
    private static final class Leg {
        private final List<List<Body>> bodies;
        private final double[][] buffers;
        private final int[] lengths;

        Leg(int[] peers, SortedMap<Integer, List<Body>> byPeer) {
            bodies = Arrays.stream(peers)
                    .mapToObj(peer -> byPeer.getOrDefault(peer, List.of()))
                    .toList();
            lengths = bodies.stream().mapToInt(list -> VALUES * list.size()).toArray();
            buffers = Arrays.stream(lengths).mapToObj(double[]::new).toArray(double[][]::new);
        }

        void pack() {
            for (int peer = 0; peer < buffers.length; peer++) {
                int at = 0;
                for (Body body : bodies.get(peer)) {
                    System.arraycopy(body.loads, 0, buffers[peer], at, VALUES);
                    at += VALUES;
                }
            }
        }

        /** Adds what came from a peer to the loads, or with {@code keep} false replaces them. */
        void unpack(int peer, boolean keep) {
            int at = 0;
            for (Body body : bodies.get(peer)) {
                for (int k = 0; k < VALUES; k++) {
                    body.loads[k] = (keep ? body.loads[k] : 0) + buffers[peer][at++];
                }
            }
        }
    }

    private final Communicator communicator;
    private final List<Body> owned;
    private final double[] ownPart;
    private final int[] peers;
    private final Leg owners;
    private final Leg hosts;

    /**
     * Takes the bodies of this rank's particles by the other ranks that own them, and the bodies that this rank owns by
     * the other ranks that have particles of them, each in the order of their ids.
     */
    LoadExchange(
            Communicator communicator,
            List<Body> owned,
            SortedMap<Integer, List<Body>> byOwner,
            SortedMap<Integer, List<Body>> byHost) {
        this.communicator = communicator;
        this.owned = owned;
        ownPart = new double[VALUES * owned.size()];
        peers = Stream.concat(byOwner.keySet().stream(), byHost.keySet().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        owners = new Leg(peers, byOwner);
        hosts = new Leg(peers, byHost);
    }

    /** Adds the parts in the order of their ranks, so that the sum does not depend on which of them is the owner. */
    void sum() {
        if (peers.length == 0) {
            return;
        }
        owners.pack();
        communicator.exchange(peers, owners.buffers, owners.lengths, hosts.buffers, hosts.lengths);
        for (int k = 0; k < owned.size(); k++) {
            System.arraycopy(owned.get(k).loads, 0, ownPart, k * VALUES, VALUES);
            Arrays.fill(owned.get(k).loads, 0);
        }
        int peer = 0;
        for (; peer < peers.length && peers[peer] < communicator.rank(); peer++) {
            hosts.unpack(peer, true);
        }
        for (int k = 0; k < ownPart.length; k++) {
            owned.get(k / VALUES).loads[k % VALUES] += ownPart[k];
        }
        for (; peer < peers.length; peer++) {
            hosts.unpack(peer, true);
        }
        hosts.pack();
        communicator.exchange(peers, hosts.buffers, hosts.lengths, owners.buffers, owners.lengths);
        for (peer = 0; peer < peers.length; peer++) {
            owners.unpack(peer, false);
        }
    }
}
