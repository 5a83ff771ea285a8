package org.slush.app.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** One line that is redrawn in a terminal. In a log it is a new line every ten seconds. */
final class ProgressBar {
    private static final long REDRAW = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long FIRST_LOG_LINE = TimeUnit.SECONDS.toNanos(2);
    private static final long LOG_LINE = TimeUnit.SECONDS.toNanos(10);
    private static final int WIDEST_BAR = 24;
    private static final int NARROWEST_BAR = 6;

    private final PrintWriter screen;
    private final int columns;
    private final LongSupplier clock;
    private long next;
    private int drawn;

    /**
     * Shows nothing yet.
     *
     * @param columns the terminal's width, or 0 for a log
     * @param clock in nanoseconds
     */
    ProgressBar(Writer screen, int columns, LongSupplier clock) {
        this.screen = new PrintWriter(screen);
        this.columns = columns;
        this.clock = clock;
        next = clock.getAsLong() + (columns > 0 ? 0 : FIRST_LOG_LINE);
    }

    synchronized void show(double fraction, String text) {
        long now = clock.getAsLong();
        if (now - next < 0) {
            return;
        }
        next = now + (columns > 0 ? REDRAW : LOG_LINE);
        String line = line(Math.max(0, Math.min(1, fraction)), text.replaceAll("\\p{Cc}", " "));
        if (columns > 0) {
            // A line that fills the last column would wrap, and could no longer be overwritten.
            line = line.substring(0, Math.min(line.length(), columns - 1));
            screen.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            drawn = line.length();
        } else {
            screen.println(line);
        }
        screen.flush();
    }

    synchronized void clear() {
        if (drawn > 0) {
            screen.print("\r" + " ".repeat(drawn) + "\r");
            screen.flush();
            drawn = 0;
        }
    }

    /** A stream on the same terminal, which takes the bar away before it shows anything. */
    Writer beside(Writer stream) {
        return new FilterWriter(stream) {
            @Override
            public void flush() throws IOException {
                synchronized (ProgressBar.this) {
                    clear();
                    super.flush();
                }
            }
        };
    }

    /** The text matters more than the bar, which shrinks to make room for it. */
    private String line(double fraction, String text) {
        if (Double.isNaN(fraction)) {
            return text;
        }
        String words = String.format(Locale.ROOT, "%3d%% %s", (int) (100 * fraction), text);
        int width = Math.min(WIDEST_BAR, columns - words.length() - "[] ".length() - 1);
        if (width < NARROWEST_BAR) {
            return words;
        }
        int full = (int) (width * fraction);
        return "[" + "#".repeat(full) + "-".repeat(width - full) + "] " + words;
    }
}
