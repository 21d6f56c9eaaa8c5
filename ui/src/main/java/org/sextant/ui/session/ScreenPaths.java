package org.sextant.ui.session;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sextant.domain.RefusedException;
import org.sextant.domain.item.ItemKind;

/** The address of each screen, relative to the portal's root. Screens link by these, and so need not know each other. */
public final class ScreenPaths {
    public static final String STUDIES = "studies";
    public static final String NEW_STUDY = "studies/new";
    public static final String LIBRARY = "library";
    public static final String QUEUE = "queue";
    public static final String COMPARE = "compare";
    public static final String INBOX = "inbox";
    public static final String ADMIN = "admin";
    public static final String ACCOUNT = "account";
    public static final String SIGN_IN = "sign-in";
    public static final String SETUP = "setup";
    public static final String JOIN = "join";
    public static final String LINK = "link";

    /** The query parameter that carries a read-only link's secret. */
    public static final String LINK_PARAMETER = "link";

    /** The route parameter that names a study or library item. Read-only links open routes that have it. */
    public static final String ITEM = ":id([0-9]{1,18})";

    private static final Pattern OWN = Pattern.compile("[a-z]+([/?][\\w/?=&%.+*~-]*)?");

    private ScreenPaths() {}

    public static String study(long studyId) {
        return STUDIES + "/" + studyId;
    }

    /** One tab of a study, such as {@code inputs}. */
    public static String study(long studyId, String tab) {
        return tab.isEmpty() ? study(studyId) : study(studyId) + "/" + tab;
    }

    public static String run(long studyId, long runId) {
        return with(study(studyId), "run", runId);
    }

    public static String item(ItemKind kind, long itemId) {
        return kind == ItemKind.STUDY ? study(itemId) : LIBRARY + "/" + itemId;
    }

    public static String compare(List<Long> runIds) {
        String place = with(COMPARE, "a", runIds.get(0));
        for (long other : runIds.subList(1, runIds.size())) {
            place = with(place, "b", other);
        }
        return place;
    }

    /** The sign-in screen, which goes on to the given place. */
    public static String signIn(String next) {
        return next.isEmpty() ? SIGN_IN : with(SIGN_IN, "next", next);
    }

    /** The place if it lies inside the portal, and otherwise the list of studies. */
    public static String orHome(String place) {
        return OWN.matcher(place).matches() ? place : STUDIES;
    }

    /** Adds a query parameter. */
    public static String with(String place, String name, Object value) {
        return place + (place.contains("?") ? "&" : "?") + name + "="
                + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%7E", "~");
    }

    /** Opens a place, with its query, without loading the page again. */
    public static void go(String place) {
        var location = new Location(place);
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }

    /** Puts a place in the address bar, for a screen that already shows it. */
    public static void remember(String place) {
        UI.getCurrent().getPage().executeJs("Sextant.remember($0)", place);
    }

    /** The id in a route that has {@link #ITEM}. */
    public static long itemId(BeforeEnterEvent event) {
        return event.getRouteParameters().getLong("id").orElseThrow(() -> RefusedException.notFound("item"));
    }

    /** A query parameter that holds a whole number; empty if it is missing or holds anything else. */
    public static Optional<Long> number(QueryParameters query, String name) {
        return numbers(query, name).stream().findFirst();
    }

    public static List<Long> numbers(QueryParameters query, String name) {
        return query.getParameters(name).stream()
                .filter(text -> text.matches("[0-9]{1,18}"))
                .map(Long::valueOf)
                .toList();
    }
}
