package org.slush.solver.math;

import java.util.Arrays;
import org.slush.solver.model.Vector3;

/** Numbers that are written in order, sent to a rank or saved, and read back in the same order. */
public final class Message {
    private double[] values;
    private int size;
    private int read;

    public Message() {
        values = new double[16];
    }

    /** Reads what was received. */
    public Message(double[] received) {
        values = received;
        size = received.length;
    }

    /** Reads what several ranks sent, one after the other. */
    public static Message joined(double[][] received) {
        Message all = new Message();
        for (double[] part : received) {
            all.put(part);
        }
        return all;
    }

    public Message put(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size + 16);
        }
        values[size++] = value;
        return this;
    }

    public Message put(boolean flag) {
        return put(flag ? 1 : 0);
    }

    public Message put(Vector3 vector) {
        return put(vector.x()).put(vector.y()).put(vector.z());
    }

    public Message put(double[] several) {
        for (double value : several) {
            put(value);
        }
        return this;
    }

    public boolean hasNext() {
        return read < size;
    }

    public double next() {
        return values[read++];
    }

    public int nextInt() {
        return (int) next();
    }

    public long nextLong() {
        return (long) next();
    }

    public boolean nextFlag() {
        return next() != 0;
    }

    public Vector3 nextVector() {
        return new Vector3(next(), next(), next());
    }

    public Matrix nextMatrix() {
        return new Matrix(nextVector(), nextVector(), nextVector());
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
