package dev.cgloss.web.guard;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Who a limit applies to: an IPv4 address, or an IPv6 network, since one machine has all of a /64 to choose from. */
public final class Clients {
    private static final int NETWORK_BYTES = 8;

    private Clients() {}

    /** The client whose request this thread is serving. */
    public static String current() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes
                ? at(attributes.getRequest().getRemoteAddr())
                : "the server itself";
    }

    static String at(String address) {
        if (!address.contains(":")) {
            return address;
        }
        try {
            // In brackets it is only ever parsed, never looked up.
            InetAddress parsed = InetAddress.getByName("[" + address + "]");
            byte[] bytes = parsed.getAddress();
            return bytes.length > NETWORK_BYTES
                    ? HexFormat.of().formatHex(bytes, 0, NETWORK_BYTES)
                    : parsed.getHostAddress();
        } catch (UnknownHostException notAnAddress) {
            return address;
        }
    }
}
