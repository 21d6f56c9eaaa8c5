package org.sextant.ui.signin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;

class LocalRequestsTest {
    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, localhost:8080, http://localhost:8080, true",
        "0:0:0:0:0:0:0:1, [::1]:8080, http://[::1]:8080, true",
        "192.0.2.7, localhost:8080, http://localhost:8080, false",
        "127.0.0.1, sextant.example, https://sextant.example, false",
        "127.0.0.1, 127.0.0.1:8080, https://sextant.example, false",
        "127.0.0.1, localhost.example, http://localhost.example, false"
    })
    void onlyLoopbackUnderALocalNameIsThisComputer(String from, String host, String origin, boolean local) {
        assertThat(LocalRequests.sent(request(from, host, origin))).isEqualTo(local);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Forwarded", "Via", "X-Forwarded-For", "x-forwarded-proto", "X-Real-IP"})
    void aProxyOnThisComputerCountsAsElsewhere(String header) {
        MockHttpServletRequest request = request("127.0.0.1", "localhost", "http://localhost");
        request.addHeader(header, "127.0.0.1");

        assertThat(LocalRequests.sent(request)).isFalse();
    }

    private static MockHttpServletRequest request(String from, String host, String origin) {
        var request = new MockHttpServletRequest();
        request.setRemoteAddr(from);
        request.addHeader("Host", host);
        request.addHeader("Origin", origin);
        return request;
    }
}
