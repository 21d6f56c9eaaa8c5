package org.sextant.ui.portal;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.sextant.domain.run.RequestPriority;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Tells the cases being computed that someone is waiting for an answer. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class RequestPriorityFilter extends OncePerRequestFilter {
    private final RequestPriority priority;

    RequestPriorityFilter(RequestPriority priority) {
        this.priority = priority;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        priority.enter();
        try {
            chain.doFilter(request, response);
        } finally {
            priority.leave();
        }
    }
}
