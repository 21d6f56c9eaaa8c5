package org.sextant.ui.signin;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a browser on the server's own computer from one that a proxy on that computer speaks for. */
final class LocalRequests {
    private static final Pattern LOOPBACK = Pattern.compile("127(\\.\\d{1,3}){3}|::1|0:0:0:0:0:0:0:1");
    private static final Pattern LOCAL_NAME =
            Pattern.compile("(https?://)?(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern PROXY_HEADER =
            Pattern.compile("forwarded|via|x-forwarded-.*|x-real-ip", Pattern.CASE_INSENSITIVE);

    private LocalRequests() {}

    /** A proxy may add no header and rewrite the host, but the browser's Origin still names the address that it used. */
    static boolean sent(HttpServletRequest request) {
        return LOOPBACK.matcher(request.getRemoteAddr()).matches()
                && isLocal(request.getHeader("Host"))
                && isLocal(request.getHeader("Origin"))
                && Collections.list(request.getHeaderNames()).stream().noneMatch(PROXY_HEADER.asMatchPredicate());
    }

    private static boolean isLocal(@Nullable String name) {
        return name != null && LOCAL_NAME.matcher(name).matches();
    }
}
