package org.slush.solver.run;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Chooses the address on which a rank listens. */
final class Network {
    private Network() {}

    /**
     * @param choice as in {@link RankOptions#network}
     * @param hostsFile a scratch file of this rank's own
     */
    static InetAddress address(String choice, Path hostsFile) throws IOException {
        if (choice.equals(RankOptions.LOOPBACK)) {
            bypassNameService(hostsFile);
            return InetAddress.getLoopbackAddress();
        }
        boolean any = choice.equals(RankOptions.ANY_NETWORK);
        InetAddress named = InetAddress.getLocalHost();
        if (any && !named.isLoopbackAddress()) {
            return named;
        }
        List<InetAddress> matches = new ArrayList<>();
        List<String> offered = new ArrayList<>();
        for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            for (InetAddress address : Collections.list(card.getInetAddresses())) {
                if (!card.isUp() || address.isLinkLocalAddress()) {
                    continue;
                }
                offered.add(card.getName() + " (" + address.getHostAddress() + ")");
                boolean chosen = card.getName().equals(choice)
                        || address.getHostAddress().startsWith(choice);
                if (any ? !address.isLoopbackAddress() : chosen) {
                    matches.add(address);
                }
            }
        }
        return matches.stream()
                .min(Comparator.comparing(address -> !(address instanceof Inet4Address)))
                .orElseThrow(() -> new IOException("This host has no network \"" + choice
                        + "\". Set the profile's \"network\" to one of: " + String.join(", ", offered) + "."));
    }

    /**
     * MPJ looks up the host's own name, and gives up if nothing knows it, as on many laptops and in containers. Local
     * ranks need no names, so a private hosts file answers. Java tells the name only in the failed look-up's message.
     */
    private static void bypassNameService(Path hostsFile) throws IOException {
        Files.writeString(hostsFile, "127.0.0.1 localhost\n");
        System.setProperty("jdk.net.hosts.file", hostsFile.toString());
        try {
            InetAddress.getLocalHost();
        } catch (UnknownHostException unknown) {
            String name = String.valueOf(unknown.getMessage()).replaceFirst("(?s):.*", "");
            Files.writeString(hostsFile, "127.0.0.1 localhost " + name + "\n");
        }
    }
}
