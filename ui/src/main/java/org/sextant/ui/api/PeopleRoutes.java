package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.sextant.domain.Page;
import org.sextant.domain.account.Account;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Person;
import org.sextant.domain.account.Team;
import org.sextant.domain.account.Teams;
import org.sextant.domain.account.Token;
import org.sextant.domain.account.Tokens;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** One's own account, and the directory. Making a token or changing a password needs a sign-in, so neither is here. */
@RestController
@RequestMapping("/api/v1")
@Tag(name = "People")
class PeopleRoutes {
    record NewName(@NotNull String name) {}

    record NewEmail(@NotNull String email) {}

    private final Accounts accounts;
    private final Tokens tokens;
    private final Teams teams;

    PeopleRoutes(Accounts accounts, Tokens tokens, Teams teams) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.teams = teams;
    }

    @GetMapping("/me")
    @Operation(summary = "Get your account")
    Account getMe(@AuthenticationPrincipal Actor actor) {
        return accounts.me(actor);
    }

    @PutMapping("/me/name")
    @Operation(summary = "Change your name")
    Account rename(@AuthenticationPrincipal Actor actor, @Valid @RequestBody NewName wanted) {
        return accounts.rename(actor, wanted.name());
    }

    @PutMapping("/me/email")
    @Operation(summary = "Change the address that your notices are mailed to; an empty one stops them")
    Account setEmail(@AuthenticationPrincipal Actor actor, @Valid @RequestBody NewEmail wanted) {
        return accounts.setEmail(actor, wanted.email());
    }

    @GetMapping("/me/tokens")
    @Operation(summary = "List your tokens")
    List<Token> listTokens(@AuthenticationPrincipal Actor actor) {
        return tokens.list(actor);
    }

    @DeleteMapping("/me/tokens/{token}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke one of your tokens")
    void revokeToken(@AuthenticationPrincipal Actor actor, @PathVariable long token) {
        tokens.revoke(actor, token);
    }

    @GetMapping("/people")
    @Operation(summary = "Find colleagues")
    Page<Person> listPeople(
            @AuthenticationPrincipal Actor actor, @RequestParam(defaultValue = "") String search, PageQuery page) {
        return accounts.people(actor, search, page.paging());
    }

    @GetMapping("/teams")
    @Operation(summary = "List the teams")
    Page<Team> listTeams(
            @AuthenticationPrincipal Actor actor, @RequestParam(defaultValue = "") String search, PageQuery page) {
        return teams.list(actor, search, page.paging());
    }
}
