package org.slush.solver.parallel;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import jdk.net.ExtendedSocketOptions;
import mpi.MPI;
import mpjdev.javampjdev.MPJDev;

/**
 * Starts and stops MPJ Express 0.44 on its socket device, {@code niodev}.
 *
 * <p>{@code MPI.Init} reports its ports to a server and waits to be told its peers. We play that server inside each
 * rank. While Init waits, its two listeners, which it binds to every interface, have accepted nothing, so we swap them
 * for listeners on the one address that was asked for.
 */
final class MpjDevice {
    private static final long FINALIZE_LIMIT_SECONDS = 5;

    private volatile boolean closing;

    private MpjDevice() {}

    /**
     * Connects to all ranks.
     *
     * @param onPeerLost called on another thread if a rank dies, since MPJ would leave this one waiting for ever
     */
    static MpjDevice start(Meeting meeting, Runnable onPeerLost) throws IOException, InterruptedException {
        CompletableFuture<Boolean> connected = new CompletableFuture<>();
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            inBackground("mpj-peers", connected, () -> introduce(server, meeting));
            inBackground("mpj-init", connected, () -> {
                MPI.Init(new String[] {Integer.toString(meeting.rank()), settings(meeting, server), "niodev"});
                connected.complete(true);
            });
            connected.get(meeting.limit().toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof PeerLostException lost) {
                throw lost;
            }
            throw new IOException("MPJ Express did not start: " + e.getCause(), e);
        } catch (TimeoutException e) {
            throw new IOException(whyLate(meeting), e);
        }
        if (!meeting.address().isLoopbackAddress()) {
            probeSilentPeers();
        }
        MpjDevice device = new MpjDevice();
        // The thread that reads all sockets ends as soon as one of them closes.
        Thread reader = (Thread) get("selectorThreadStarter");
        inBackground("mpj-watch", new CompletableFuture<>(), () -> {
            reader.join();
            if (!device.closing) {
                onPeerLost.run();
            }
        });
        return device;
    }

    /** Lets go of the peers. All work is done by now, so a peer that dies meanwhile is not worth waiting for. */
    void stop() {
        closing = true;
        CompletableFuture<Boolean> finalized = new CompletableFuture<>();
        inBackground("mpj-finalize", finalized, () -> {
            MPI.Finalize();
            finalized.complete(true);
        });
        finalized
                .exceptionally(failure -> false)
                .completeOnTimeout(false, FINALIZE_LIMIT_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** The protocol switch is out of reach because the protocol beyond it deadlocks when both sides send. */
    private static String settings(Meeting meeting, ServerSocket server) {
        return "#Number of Processes;" + meeting.size()
                + ";#Protocol Switch Limit;" + Integer.MAX_VALUE
                + ";#Server Name;" + server.getInetAddress().getHostAddress()
                + ";#Server Port;" + server.getLocalPort();
    }

    private static void introduce(ServerSocket server, Meeting meeting) throws IOException, InterruptedException {
        // After a failure the socket stays open, or Init would hide our cause behind one of its own.
        Socket socket = server.accept();
        DataInputStream in = new DataInputStream(socket.getInputStream());
        in.readUTF();
        in.skipNBytes(3L * Integer.BYTES);
        int writePort = relisten("writableServerChannel", meeting);
        int readPort = relisten("readableServerChannel", meeting);
        set("my_server_port", writePort);
        String own = meeting.address().getHostAddress() + "@" + readPort + "@" + writePort + "@" + meeting.rank();
        List<String> peers = meeting.swapAddresses(own);
        try (DataOutputStream out = new DataOutputStream(socket.getOutputStream())) {
            out.writeUTF("#Peer Information;" + String.join(";", peers));
        }
    }

    /** A host that loses power closes no socket. TCP's probes give it up after 8 s; a busy host answers them. */
    private static void probeSilentPeers() throws IOException {
        for (Object peer : (List<?>) get("readableChannels")) {
            SocketChannel channel = (SocketChannel) peer;
            if (channel.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
                channel.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 3)
                        .setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, 1)
                        .setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, 5)
                        .setOption(StandardSocketOptions.SO_KEEPALIVE, true);
            }
        }
    }

    private static int relisten(String name, Meeting meeting) throws IOException {
        Selector selector = (Selector) get("selector");
        ((ServerSocketChannel) get(name)).close();
        // A registered channel keeps its port until the selector has noticed that it is closed.
        selector.selectNow();
        selector.selectedKeys().clear();
        boolean version4 = meeting.address().getAddress().length == Integer.BYTES;
        ServerSocketChannel listener =
                ServerSocketChannel.open(version4 ? StandardProtocolFamily.INET : StandardProtocolFamily.INET6);
        listener.bind(new InetSocketAddress(meeting.address(), 0), meeting.size());
        listener.configureBlocking(false);
        listener.register(selector, SelectionKey.OP_ACCEPT);
        set(name, listener);
        return listener.socket().getLocalPort();
    }

    private static String whyLate(Meeting meeting) throws IOException {
        List<Integer> absent = meeting.absentRanks();
        String within = " within " + meeting.limit().toSeconds() + " s.";
        return absent.isEmpty()
                ? "The ranks could not connect to each other" + within + " This one listens on "
                        + meeting.address().getHostAddress() + "; can the other hosts reach that address?"
                : "Ranks " + absent + " did not start" + within + " Do all hosts share the run's folder?";
    }

    private static Object get(String name) {
        try {
            return field(name).get(MPJDev.dev);
        } catch (ReflectiveOperationException e) {
            throw wrongVersion(e);
        }
    }

    private static void set(String name, Object value) {
        try {
            field(name).set(MPJDev.dev, value);
        } catch (ReflectiveOperationException e) {
            throw wrongVersion(e);
        }
    }

    private static Field field(String name) throws NoSuchFieldException {
        Field field = MPJDev.dev.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static IllegalStateException wrongVersion(ReflectiveOperationException cause) {
        return new IllegalStateException("Slush needs MPJ Express 0.44, and this is another version.", cause);
    }

    private static void inBackground(String name, CompletableFuture<Boolean> outcome, Task task) {
        Thread thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (IOException | InterruptedException e) {
                        outcome.completeExceptionally(e);
                    }
                },
                name);
        thread.setUncaughtExceptionHandler((failed, cause) -> outcome.completeExceptionally(cause));
        thread.setDaemon(true);
        thread.start();
    }

    private interface Task {
        void run() throws IOException, InterruptedException;
    }
}
