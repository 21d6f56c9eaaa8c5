package org.sextant.ui.session;

import com.vaadin.flow.spring.security.RequestUtil;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.sextant.domain.access.Links;
import org.sextant.domain.account.SignIns;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Which requests get through without a sign-in. The REST API has a chain of its own. */
@Configuration(proxyBeanMethods = false)
class BrowserSecurity {
    /** Vaadin needs inline scripts and eval. The policy's worth is that a page can reach no other host. */
    private static final String CONTENT_POLICY = "default-src 'self' data: blob: 'unsafe-inline' 'unsafe-eval';"
            + " object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    private static final String[] OPEN = {
        "/" + ScreenPaths.SIGN_IN,
        "/" + ScreenPaths.SETUP,
        "/" + ScreenPaths.JOIN + "/*",
        "/" + ScreenPaths.LINK + "/*",
        "/actuator/health",
        "/assets/**",
        "/webjars/**",
        "/VAADIN/build/**",
        "/VAADIN/static/**"
    };

    @Bean
    SecurityFilterChain browser(HttpSecurity http, RequestUtil vaadin, SignIns signIns, Links links) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(
                                DispatcherType.FORWARD, DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(OPEN)
                        .permitAll()
                        .requestMatchers(vaadin::isFrameworkInternalRequest)
                        .permitAll()
                        .anyRequest()
                        .access((unused, context) ->
                                new AuthorizationDecision(hasPass(context.getRequest(), signIns, links))))
                // Vaadin's requests carry a token of their own.
                .csrf(csrf -> csrf.ignoringRequestMatchers(vaadin::isFrameworkInternalRequest))
                .exceptionHandling(handling ->
                        handling.authenticationEntryPoint((request, response, cause) -> toSignIn(request, response)))
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .build();
    }

    private static boolean hasPass(HttpServletRequest request, SignIns signIns, Links links) {
        SessionCredentials credentials = SessionCredentials.of(request);
        if (signIns.isSignedIn(credentials.member())) {
            return true;
        }
        String secret = request.getParameter(ScreenPaths.LINK_PARAMETER);
        return place(request).matches("(studies|library|VAADIN/dynamic)/.+")
                && (credentials.hasLinks()
                        || (secret != null && links.open(secret).isPresent()));
    }

    private static void toSignIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String query = request.getQueryString();
        String next = place(request) + (query == null ? "" : "?" + query);
        response.sendRedirect(request.getContextPath() + "/" + ScreenPaths.signIn(next));
    }

    private static String place(HttpServletRequest request) {
        return request.getRequestURI()
                .substring(request.getContextPath().length())
                .replaceFirst("^/", "");
    }
}
