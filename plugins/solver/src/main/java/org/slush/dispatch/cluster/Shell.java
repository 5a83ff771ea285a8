package org.slush.dispatch.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.slush.files.AtomicFiles;

/** Runs scripts on one host through the system's {@code ssh}, or on this machine. */
final class Shell {
    /**
     * All that the login shell sees, so it may be csh or fish. The script follows as one escaped line on standard input,
     * and its data after that. It runs in bash where there is one, which users' set-up lines tend to assume.
     */
    private static final String BOOT =
            "IFS=; set -f; read -r s; exec $(command -v bash || echo sh) -c $(printf %b $s) slush";

    /** Login scripts may print anything, so ours marks where its own output starts. */
    private static final String MARK = "\u0001slush\u0002";

    private static final int SSH_FAILED = 255;
    private static final int MOST_ERROR_CHARACTERS = 1000;

    private final String host;
    private final List<String> sshOptions;

    /** Reads what a script prints. */
    interface Reader {
        void readFrom(InputStream in) throws IOException;
    }

    /** The host could not be reached, or the connection broke, so the script may or may not have run. */
    static final class UnreachableException extends IOException {
        private static final long serialVersionUID = 1L;

        UnreachableException(String message) {
            super(message);
        }
    }

    /** @param host empty for this machine */
    Shell(String host, List<String> sshOptions) {
        this.host = host;
        this.sshOptions = sshOptions;
    }

    /** Returns one word that a POSIX shell reads as exactly this text. */
    static String quote(String text) {
        return text.matches("[A-Za-z0-9_+:,./@-][A-Za-z0-9_+:,./@=-]*") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    static String quote(List<String> words) {
        return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
    }

    String place() {
        return host.isEmpty() ? "this machine" : host;
    }

    /** Returns what the script prints, or throws with what it printed to standard error. */
    String run(String script) throws IOException, InterruptedException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        run(script, out -> {}, in -> in.transferTo(printed));
        return printed.toString(UTF_8).strip();
    }

    /** Runs a script with data flowing in and out at the same time. */
    void run(String script, AtomicFiles.Content input, Reader output) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command()).start();
        try {
            CompletableFuture<String> errors = inBackground(() -> {
                String text = new String(process.getErrorStream().readAllBytes(), UTF_8);
                return text.substring(Math.max(0, text.length() - MOST_ERROR_CHARACTERS));
            });
            CompletableFuture<String> fed = inBackground(() -> {
                try (OutputStream out = process.getOutputStream()) {
                    out.write(escape("printf %s '" + MARK + "'\n" + script));
                    input.writeTo(out);
                }
                return "";
            });
            IOException unread = null;
            try (InputStream in = process.getInputStream()) {
                skipToMark(in);
                output.readFrom(in);
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                unread = e;
            }
            int status = process.waitFor();
            // If we could not take the output, say for a full disk, the script failed only because we hung up.
            if (unread != null && (status == 0 || !(unread instanceof EOFException))) {
                throw unread;
            }
            if (status != 0) {
                throw failure(status, (errors.join() + " " + (status == 1 ? fed.join() : "")).strip());
            }
        } finally {
            process.destroy();
        }
    }

    private List<String> command() {
        if (host.isEmpty()) {
            return List.of("sh", "-c", BOOT);
        }
        List<String> command = new ArrayList<>(List.of("ssh"));
        // The first value of an option counts, so the profile's come first.
        command.addAll(sshOptions);
        for (String option :
                List.of("BatchMode=yes", "ConnectTimeout=20", "ServerAliveInterval=10", "LogLevel=ERROR")) {
            command.addAll(List.of("-o", option));
        }
        command.addAll(List.of("-T", "--", host, "sh -c '" + BOOT + "'"));
        return command;
    }

    private IOException failure(int status, String errors) {
        String said = errors.isEmpty() ? "status " + status : errors.replaceAll("[\\s\\p{Cc}]+", " ");
        return status == SSH_FAILED && !host.isEmpty()
                ? new UnreachableException("Cannot reach " + host + " by ssh: " + said)
                : new IOException("On " + place() + ": " + said);
    }

    private static byte[] escape(String script) {
        StringBuilder line = new StringBuilder();
        for (byte code : script.getBytes(UTF_8)) {
            boolean plain = code >= ' ' && code <= '~' && code != '\\';
            line.append(plain ? Character.toString(code) : String.format(Locale.ROOT, "\\0%03o", code & 0xff));
        }
        return line.append('\n').toString().getBytes(UTF_8);
    }

    private static void skipToMark(InputStream in) throws IOException {
        for (int matched = 0; matched < MARK.length(); ) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException("The host ran none of our commands. Does it allow a shell?");
            }
            matched = next == MARK.charAt(matched) ? matched + 1 : next == MARK.charAt(0) ? 1 : 0;
        }
    }

    /** The task's text, or the message of its failure. It gets its own thread because it blocks. */
    private static CompletableFuture<String> inBackground(Pump pump) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return pump.run();
                    } catch (IOException e) {
                        return "(" + e.getMessage() + ")";
                    }
                },
                task -> {
                    Thread thread = new Thread(task, "slush-shell");
                    thread.setDaemon(true);
                    thread.start();
                });
    }

    private interface Pump {
        String run() throws IOException;
    }
}
