package org.slush.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter screen = new StringWriter();
    private long now;

    @Test
    void aTerminalGetsOneLineThatFitsAndMakesWayForMessages() {
        ProgressBar bar = new ProgressBar(screen, 30, () -> now);

        bar.show(0.5, "t = 0.4");
        bar.show(0.6, "too soon to redraw");
        now += TimeUnit.SECONDS.toNanos(1);
        bar.show(0.75, "a long\u001Btext that does not fit the line");
        new PrintWriter(bar.beside(new BufferedWriter(screen)), true).println("done");

        assertThat(screen.toString().split("\r"))
                .containsExactly(
                        "", "[#######-------]  50% t = 0.4", " 75% a long text that does no", " ".repeat(29), "done\n");
    }

    @Test
    void aLogGetsALineEveryTenSeconds() {
        ProgressBar bar = new ProgressBar(screen, 0, () -> now);

        for (int second = 0; second < 25; second++) {
            now = TimeUnit.SECONDS.toNanos(second);
            bar.show(second < 10 ? Double.NaN : second / 25.0, "at " + second);
        }

        assertThat(screen.toString().lines()).containsExactly("at 2", " 48% at 12", " 88% at 22");
    }
}
