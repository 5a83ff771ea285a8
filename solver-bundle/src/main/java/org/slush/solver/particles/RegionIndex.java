package org.slush.solver.particles;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slush.solver.kernel.Lanes;
import org.slush.solver.math.Ints;
import org.slush.solver.model.Kind;
import org.slush.solver.model.Region;

/** The slots of the particles that came from certain regions, so that a step need not look at all others. */
public final class RegionIndex {
    private final ParticleSet particles;
    private final boolean withGhosts;
    private final int[] regions;
    private final boolean[] wanted;
    private final Ints[] slots;

    public RegionIndex(ParticleSet particles, List<Region> all, Predicate<Region> filter, boolean withGhosts) {
        this.particles = particles;
        this.withGhosts = withGhosts;
        regions = IntStream.range(0, all.size())
                .filter(region -> filter.test(all.get(region)))
                .toArray();
        wanted = new boolean[all.size()];
        for (int region : regions) {
            wanted[region] = true;
        }
        slots = new Ints[all.size()];
        Arrays.setAll(slots, region -> new Ints());
    }

    /** Follows a sort. */
    public void sorted() {
        if (regions.length == 0) {
            return;
        }
        for (int region : regions) {
            slots[region].clear();
        }
        double[] tags = particles.tag.values();
        for (int slot = Lanes.FIRST; slot < particles.end(); slot++) {
            double tag = tags[slot];
            int region = Tag.region(tag);
            boolean present = withGhosts ? !Tag.isEmpty(tag) : Tag.isOwned(tag);
            if (present && region != Tag.NO_REGION && Tag.kind(tag) != Kind.BUFFER && wanted[region]) {
                slots[region].add(slot);
            }
        }
    }

    /** Returns the regions that passed the filter. */
    public int[] regions() {
        return regions;
    }

    public Ints slots(int region) {
        return slots[region];
    }
}
