package org.slush.analysis.field;

import java.util.List;

/**
 * What a field file says of its values.
 *
 * @param quantity the name, such as {@code velocity}
 * @param channels the components of a vector, or the quantity's name once more
 * @param dimension of the case, which is higher than the grid's for a slice
 * @param materials the names of those that were filtered
 * @param run the run folder, relative to the field file's folder if it can be, with forward slashes
 */
public record FieldInfo(
        int format,
        String quantity,
        List<String> channels,
        int dimension,
        Grid grid,
        List<Double> times,
        List<String> materials,
        double leastSupport,
        String lengthUnit,
        String timeUnit,
        String run) {
    public static final int FORMAT = 1;

    /** The quantity whose channels are the components of the velocity. */
    public static final String VELOCITY = "velocity";

    public boolean isVelocity() {
        return quantity.equals(VELOCITY);
    }

    /** The name of {@link Frame#scalar}. */
    public String scalarName() {
        return channels.size() == 1 ? channels.get(0) : isVelocity() ? "speed" : quantity + " magnitude";
    }

    /** Describes another quantity on the same samples. */
    public FieldInfo derived(String name, List<String> newChannels, String newRun) {
        return new FieldInfo(
                FORMAT,
                name,
                newChannels,
                dimension,
                grid,
                times,
                materials,
                leastSupport,
                lengthUnit,
                timeUnit,
                newRun);
    }
}
