package org.sextant.ui.session;

import com.vaadin.flow.server.WrappedHttpSession;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.sextant.domain.RefusedException;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.ExternalSignIns;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.NullSecurityContextRepository;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Sign-in through an OpenID Connect provider, when {@code sextant.oidc.issuer} names one. It ends in an ordinary session. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty("sextant.oidc.issuer")
public class SingleSignOn {
    private static final Logger LOG = LoggerFactory.getLogger(SingleSignOn.class);
    private static final String PROVIDER = "oidc";
    private static final String NEXT = SingleSignOn.class.getName() + ".next";
    private static final Pattern SCOPE_SEPARATOR = Pattern.compile("[,\\s]+");

    private final Environment settings;
    private final ExternalSignIns signIns;
    private final String clientId;

    SingleSignOn(Environment settings, ExternalSignIns signIns) {
        this.settings = settings;
        this.signIns = signIns;
        this.clientId = settings.getRequiredProperty("sextant.oidc.client-id");
    }

    /** What the sign-in screen calls the provider. */
    public String name() {
        return settings.getProperty("sextant.oidc.name", "single sign-on");
    }

    /** The place that leads to the provider, and from there to {@code next}. */
    public String start(String next) {
        return ScreenPaths.with("oauth2/authorization/" + PROVIDER, "next", next);
    }

    /** The provider is first asked when someone signs in, so the portal starts while it is down. */
    @Bean
    ClientRegistrationRepository provider() {
        Supplier<ClientRegistration> registration = SingletonSupplier.of(
                () -> ClientRegistrations.fromOidcIssuerLocation(settings.getRequiredProperty("sextant.oidc.issuer"))
                        .registrationId(PROVIDER)
                        .clientId(clientId)
                        .clientSecret(settings.getProperty("sextant.oidc.client-secret", ""))
                        .clientSettings(ClientRegistration.ClientSettings.builder()
                                .requireProofKey(true)
                                .build())
                        .build());
        return id -> {
            rememberNext();
            return id.equals(PROVIDER)
                    ? ClientRegistration.withClientRegistration(registration.get())
                            .scope(scopes())
                            .build()
                    : null;
        };
    }

    /** Without {@code openid} the provider would send no ID token. */
    private List<String> scopes() {
        return SCOPE_SEPARATOR
                .splitAsStream("openid " + settings.getProperty("sextant.oidc.scopes", "profile"))
                .distinct()
                .toList();
    }

    @Bean
    @Order(2)
    SecurityFilterChain singleSignOnSecurity(HttpSecurity http) throws Exception {
        return http.securityMatcher("/oauth2/**", "/login/oauth2/**")
                .authorizeHttpRequests(requests -> requests.anyRequest().denyAll())
                .requestCache(AbstractHttpConfigurer::disable)
                .securityContext(context -> context.securityContextRepository(new NullSecurityContextRepository()))
                .oauth2Login(login -> login.loginPage("/" + ScreenPaths.SIGN_IN)
                        .withObjectPostProcessor(new ReportsUnreachableProvider())
                        .successHandler(this::enter)
                        .failureHandler((request, response, failure) -> {
                            LOG.warn(
                                    "Single sign-on failed: {}",
                                    String.valueOf(failure.getMessage()).replaceAll("\\p{Cc}", " "));
                            refuse(response, "The provider did not confirm the sign-in.");
                        }))
                .build();
    }

    private static final class ReportsUnreachableProvider
            implements ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter> {
        @Override
        public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F filter) {
            filter.setAuthenticationFailureHandler((request, response, failure) -> {
                LOG.warn("The sign-on provider cannot be used", failure);
                refuse(response, "Sextant cannot reach the sign-on provider.");
            });
            return filter;
        }
    }

    private static void rememberNext() {
        if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                && current.getRequest().getParameter("next") != null) {
            current.setAttribute(NEXT, current.getRequest().getParameter("next"), RequestAttributes.SCOPE_SESSION);
        }
    }

    private void enter(HttpServletRequest request, HttpServletResponse response, Authentication authentication)
            throws IOException {
        OidcUser user = (OidcUser) authentication.getPrincipal();
        String group = settings.getProperty("sextant.oidc.group");
        if (group != null && !groupsOf(user).contains(group)) {
            refuse(response, "You are not in the group that may use this portal.");
            return;
        }
        try {
            Actor.Member member = signIns.signIn(
                    user.getIssuer().toString(),
                    user.getSubject(),
                    Objects.requireNonNullElse(user.getPreferredUsername(), ""),
                    Objects.requireNonNullElse(user.getFullName(), ""));
            HttpSession session = request.getSession();
            SessionCredentials.in(new WrappedHttpSession(session)).setMember(member);
            response.sendRedirect(request.getContextPath() + "/"
                    + ScreenPaths.orHome(session.getAttribute(NEXT) instanceof String next ? next : ""));
        } catch (RefusedException refusal) {
            refuse(response, refusal.getMessage());
        }
    }

    private List<String> groupsOf(OidcUser user) {
        String claim = settings.getProperty("sextant.oidc.groups-claim", "groups");
        List<String> groups = user.getClaimAsStringList(claim);
        if (groups == null) {
            LOG.warn(
                    "The sign-on provider sent no claim '{}' for the scopes {}, only {}. Either the person is in no group,"
                            + " or sextant.oidc.scopes or sextant.oidc.groups-claim does not suit this provider.",
                    claim,
                    scopes(),
                    new TreeSet<>(user.getClaims().keySet()));
            return List.of();
        }
        return groups;
    }

    private static void refuse(HttpServletResponse response, String reason) throws IOException {
        response.setStatus(HttpServletResponse.SC_FORBIDDEN);
        response.setContentType("text/plain;charset=UTF-8");
        response.getWriter().write(reason + " Go back and try again, or ask an admin.");
    }
}
