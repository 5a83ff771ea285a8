package org.slush.files;

import java.util.Random;

/** Damages text at random, for fuzzing. */
final class Mutations {
    private static final String SIGNS = ",;:\t\n\"'#&*![]{}-.e0 \\|>%?\u0000\u0085";

    private Mutations() {}

    static String of(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(5); edits > 0 && damaged.length() > 0; edits--) {
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + random.nextInt(4), String.valueOf(SIGNS.charAt(random.nextInt(SIGNS.length()))));
        }
        return damaged.toString();
    }
}
