package org.sextant.ui.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** An OpenID Connect provider on loopback, which hands out whatever ID token a test has prepared. */
final class MockProvider implements AutoCloseable {
    private final RSAKey key = newKey();
    private final HttpServer server;
    private volatile String idToken = "";
    private String groupsScope = "openid";
    private String groupsClaim = "groups";

    MockProvider() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        answer(
                "/.well-known/openid-configuration",
                () -> Map.of(
                        "issuer",
                        issuer(),
                        "authorization_endpoint",
                        issuer() + "/authorize",
                        "token_endpoint",
                        issuer() + "/token",
                        "jwks_uri",
                        issuer() + "/keys",
                        "subject_types_supported",
                        List.of("public"),
                        "id_token_signing_alg_values_supported",
                        List.of("RS256")));
        answer("/keys", () -> new JWKSet(key.toPublicJWK()).toJSONObject());
        answer("/token", () -> Map.of("access_token", "unused", "token_type", "Bearer", "id_token", idToken));
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** From now on it sends a person's groups in that claim, and only to a client that asks for that scope. */
    void sendGroups(String scope, String claim) {
        groupsScope = scope;
        groupsClaim = claim;
    }

    void vouchFor(JWTClaimsSet.Builder claims, String group, List<String> scopes, boolean forged) throws JOSEException {
        if (scopes.contains(groupsScope)) {
            claims.claim(groupsClaim, List.of(group));
        }
        long now = Instant.now().getEpochSecond();
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
                claims.issuer(issuer())
                        .audience("sextant")
                        .claim("iat", now)
                        .claim("exp", now + 600)
                        .build());
        token.sign(new RSASSASigner(forged ? newKey() : key));
        idToken = token.serialize();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(String path, Supplier<Map<String, ?>> body) {
        server.createContext(path, exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, 0);
                new ObjectMapper().writeValue(exchange.getResponseBody(), body.get());
            }
        });
    }

    private static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyID("only").generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }
}
