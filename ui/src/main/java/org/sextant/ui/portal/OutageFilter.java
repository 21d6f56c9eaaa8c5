package org.sextant.ui.portal;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.sextant.domain.storage.Outage;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Even checking a session or a token needs the database, so its loss is caught in front of both. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class OutageFilter extends OncePerRequestFilter {
    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            Outage outage = Outage.behind(failure).orElse(null);
            if (outage == null || response.isCommitted()) {
                throw failure;
            }
            logger.warn("The database cannot be used: "
                    + NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
            boolean api = request.getRequestURI().startsWith(request.getContextPath() + "/api/");
            response.reset();
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            response.setHeader(HttpHeaders.RETRY_AFTER, "10");
            response.setContentType(api ? MediaType.APPLICATION_PROBLEM_JSON_VALUE : MediaType.TEXT_PLAIN_VALUE);
            response.getWriter()
                    .write(
                            api
                                    ? "{\"title\":\"Service Unavailable\",\"status\":503,\"detail\":\""
                                            + outage.message() + "\"}"
                                    : outage.message());
        }
    }
}
