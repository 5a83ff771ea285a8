package org.slush.builder.controls;

/** The names under which settings ask for these controls. */
public final class Controls {
    public static final String SHAPE = "shape";
    /** A shape, or {@code none} for a node that then only defines its material. */
    public static final String REGION = "region";

    public static final String VECTOR = "vector";
    /** A number in 2D and a vector in 3D. */
    public static final String ROTATION = "rotation";

    public static final String AXES = "axes";
    public static final String MATERIAL = "material";
    public static final String PARAMETERS = "parameters";

    private Controls() {}
}
