package org.slush.solver.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    @Test
    void roundOffInTheTimePutsNoOutputOffByAStep() {
        assertThat(dueSteps(0.1, 0.001, 100_000))
                .isEqualTo(IntStream.rangeClosed(1, 1000).mapToObj(n -> 100 * n).toList());
    }

    @Test
    void outputComesAtTheFirstStepPastEachMultipleAndOnceAStepAtMost() {
        assertThat(dueSteps(1, 0.4, 10)).containsExactly(3, 5, 8, 10);
        assertThat(dueSteps(0.1, 0.4, 3)).containsExactly(1, 2, 3);
    }

    private static List<Integer> dueSteps(double interval, double timeStep, int steps) {
        Schedule schedule = new Schedule(interval, 0);
        List<Integer> due = new ArrayList<>();
        double time = 0;
        for (int step = 1; step <= steps; step++) {
            time += timeStep;
            if (schedule.advanceTo(time)) {
                due.add(step);
            }
        }
        return due;
    }
}
