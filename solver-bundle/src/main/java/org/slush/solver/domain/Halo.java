package org.slush.solver.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slush.solver.math.Ints;
import org.slush.solver.model.Bounds;
import org.slush.solver.model.Vector3;
import org.slush.solver.parallel.Communicator;
import org.slush.solver.particles.Column;
import org.slush.solver.particles.ParticleSet;
import org.slush.solver.particles.Tag;

/**
 * The ghosts of a rank: copies of the particles near its part of space, from other ranks and from beyond periodic
 * borders, so that pair loops know of neither. Sets are numbered, and both travel in one message for each peer.
 */
public final class Halo {
    private static final int SETS = 2;

    /** The particles that go to one rank with one periodic shift. */
    private record Outlet(Bounds wanted, Vector3 shift, List<Ints> slots) {}

    /** All that goes to and comes from one rank, which may be this one. */
    private record Route(List<Outlet> outlets, List<Ints> ghosts) {}

    private final Communicator communicator;
    private final List<ParticleSet> sets;
    private final int[] peers;

    /** The peers' routes in order, then this rank's own. */
    private final List<Route> routes = new ArrayList<>();

    private final double[][] send;
    private final double[][] receive;
    private final int[] sendLengths;
    private final int[] receiveLengths;
    private double[] own = new double[0];

    Halo(Communicator communicator, Decomposition parts, double reach, ParticleSet fluids, ParticleSet solids) {
        this.communicator = communicator;
        sets = List.of(fluids, solids);
        peers = parts.peers(communicator.rank(), reach);
        for (int route = 0; route <= peers.length; route++) {
            routes.add(new Route(new ArrayList<>(), List.of(new Ints(), new Ints())));
        }
        for (Decomposition.Link link : parts.links(communicator.rank(), reach)) {
            Bounds theirs = parts.territory(link.rank()).grown(reach);
            Bounds wanted =
                    new Bounds(theirs.min().minus(link.shift()), theirs.max().minus(link.shift()));
            int peer = Arrays.binarySearch(peers, link.rank());
            routes.get(peer < 0 ? peers.length : peer)
                    .outlets()
                    .add(new Outlet(wanted, link.shift(), List.of(new Ints(), new Ints())));
        }
        send = new double[peers.length][0];
        receive = new double[peers.length][0];
        sendLengths = new int[peers.length];
        receiveLengths = new int[peers.length];
    }

    int[] peers() {
        return peers;
    }

    /** Returns the number of ghosts that came from other ranks. */
    public long foreignGhosts() {
        long count = 0;
        for (Route route : routes.subList(0, peers.length)) {
            count += route.ghosts().get(0).size() + route.ghosts().get(1).size();
        }
        return count;
    }

    /** Appends new ghosts to both sets, given the slots of each that may lie near a border. */
    void create(List<Ints> border, boolean betweenSteps) {
        double[][] counts = new double[routes.size()][SETS];
        for (int route = 0; route < routes.size(); route++) {
            for (Outlet outlet : routes.get(route).outlets()) {
                for (int set = 0; set < SETS; set++) {
                    select(
                            sets.get(set),
                            border.get(set),
                            outlet.wanted(),
                            outlet.slots().get(set));
                    counts[route][set] += outlet.slots().get(set).size();
                }
            }
        }
        double[][] coming = new double[peers.length][SETS];
        if (peers.length > 0) {
            Arrays.fill(sendLengths, SETS);
            communicator.exchange(peers, Arrays.copyOf(counts, peers.length), sendLengths, coming, sendLengths);
        }
        for (int route = 0; route < routes.size(); route++) {
            for (int set = 0; set < SETS; set++) {
                int count = (int) (route < peers.length ? coming : counts)[route][set];
                Ints ghosts = routes.get(route).ghosts().get(set);
                ghosts.clear();
                int first = sets.get(set).append(count);
                for (int slot = first; slot < first + count; slot++) {
                    ghosts.add(slot);
                }
            }
        }
        refresh(sets.get(0).carried(betweenSteps), sets.get(1).carried(betweenSteps));
        for (Route route : routes) {
            for (int set = 0; set < SETS; set++) {
                double[] tags = sets.get(set).tag.values();
                Ints ghosts = route.ghosts().get(set);
                for (int k = 0; k < ghosts.size(); k++) {
                    tags[ghosts.get(k)] = Tag.asGhost(tags[ghosts.get(k)]);
                }
            }
        }
    }

    private static void select(ParticleSet set, Ints border, Bounds wanted, Ints chosen) {
        chosen.clear();
        double[] tags = set.tag.values();
        double[] x = set.position.values(0);
        double[] y = set.position.values(1);
        double[] z = set.position.values(2);
        for (int k = 0; k < border.size(); k++) {
            int slot = border.get(k);
            if (wanted.contains(x[slot], y[slot], z[slot]) && !Tag.isEmpty(tags[slot])) {
                chosen.add(slot);
            }
        }
    }

    /** Follows a sort, given where it put each slot of both sets. */
    void sorted(int[] fluidDestinations, int[] solidDestinations) {
        for (Route route : routes) {
            for (int set = 0; set < SETS; set++) {
                int[] destinations = set == 0 ? fluidDestinations : solidDestinations;
                route.ghosts().get(set).translate(destinations);
                for (Outlet outlet : route.outlets()) {
                    outlet.slots().get(set).translate(destinations);
                }
            }
        }
    }

    /** Gives every ghost its original's values of some fluid and some solid columns. All ranks call this. */
    public void refresh(List<Column> ofFluids, List<Column> ofSolids) {
        for (int peer = 0; peer < peers.length; peer++) {
            Route route = routes.get(peer);
            sendLengths[peer] = 0;
            for (Outlet outlet : route.outlets()) {
                sendLengths[peer] += length(outlet.slots(), ofFluids, ofSolids);
            }
            receiveLengths[peer] = length(route.ghosts(), ofFluids, ofSolids);
            send[peer] = atLeast(send[peer], sendLengths[peer]);
            receive[peer] = atLeast(receive[peer], receiveLengths[peer]);
            pack(route, 1, ofSolids, send[peer], pack(route, 0, ofFluids, send[peer], 0));
        }
        if (peers.length > 0) {
            communicator.exchange(peers, send, sendLengths, receive, receiveLengths);
        }
        Route self = routes.get(peers.length);
        own = atLeast(own, length(self.ghosts(), ofFluids, ofSolids));
        pack(self, 1, ofSolids, own, pack(self, 0, ofFluids, own, 0));
        for (int index = 0; index < routes.size(); index++) {
            Route route = routes.get(index);
            double[] values = index < peers.length ? receive[index] : own;
            unpack(
                    route.ghosts().get(1),
                    ofSolids,
                    values,
                    unpack(route.ghosts().get(0), ofFluids, values, 0));
        }
    }

    private static int length(List<Ints> slots, List<Column> ofFluids, List<Column> ofSolids) {
        return slots.get(0).size() * ofFluids.size() + slots.get(1).size() * ofSolids.size();
    }

    private static double[] atLeast(double[] buffer, int length) {
        return buffer.length >= length ? buffer : new double[length + length / 8];
    }

    private int pack(Route route, int set, List<Column> columns, double[] buffer, int start) {
        int at = start;
        for (Column column : columns) {
            double[] values = column.values();
            int axis = sets.get(set).position.used().indexOf(column);
            for (Outlet outlet : route.outlets()) {
                double shift = axis < 0 ? 0 : outlet.shift().get(axis);
                int[] slots = outlet.slots().get(set).array();
                int count = outlet.slots().get(set).size();
                for (int k = 0; k < count; k++) {
                    buffer[at++] = values[slots[k]] + shift;
                }
            }
        }
        return at;
    }

    private static int unpack(Ints ghosts, List<Column> columns, double[] buffer, int start) {
        int at = start;
        int[] slots = ghosts.array();
        for (Column column : columns) {
            double[] values = column.values();
            for (int k = 0; k < ghosts.size(); k++) {
                values[slots[k]] = buffer[at++];
            }
        }
        return at;
    }
}
