package org.sextant.ui.session;

import com.vaadin.flow.server.WrappedSession;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sextant.domain.account.Actor;

/** What one browser has shown so far: a sign-in, and the read-only links that it has opened. */
final class SessionCredentials implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String ATTRIBUTE = SessionCredentials.class.getName();

    private final Map<Long, Actor.Visitor> links = new ConcurrentHashMap<>();
    private volatile Actor member = Actor.NOBODY;

    /** Needs the Vaadin session's lock. */
    static SessionCredentials in(WrappedSession session) {
        if (session.getAttribute(ATTRIBUTE) instanceof SessionCredentials credentials) {
            return credentials;
        }
        var credentials = new SessionCredentials();
        session.setAttribute(ATTRIBUTE, credentials);
        return credentials;
    }

    static SessionCredentials of(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null && session.getAttribute(ATTRIBUTE) instanceof SessionCredentials credentials
                ? credentials
                : new SessionCredentials();
    }

    Actor member() {
        return member;
    }

    void setMember(Actor.Member member) {
        this.member = member;
    }

    void addLink(long itemId, String secret) {
        links.put(itemId, new Actor.Visitor(secret));
    }

    Optional<Actor.Visitor> linkTo(long itemId) {
        return Optional.ofNullable(links.get(itemId));
    }

    boolean hasLinks() {
        return !links.isEmpty();
    }
}
