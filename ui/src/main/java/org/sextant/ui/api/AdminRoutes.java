package org.sextant.ui.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.Page;
import org.sextant.domain.access.Sharing;
import org.sextant.domain.account.Account;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Invitation;
import org.sextant.domain.account.Invitations;
import org.sextant.domain.account.Issued;
import org.sextant.domain.account.Team;
import org.sextant.domain.account.Teams;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Admin")
class AdminRoutes {
    record Enabled(@NotNull Boolean enabled) {}

    record Admin(@NotNull Boolean admin) {}

    @Schema(name = "Heir")
    record Successor(@NotNull Long accountId) {}

    record HandedOver(int items) {}

    record NewInvitation(
            @Nullable String note, boolean admin, @Nullable String email) {}

    record TeamDetails(@NotNull String name, @NotNull Set<@NotNull Long> members) {}

    private final Accounts accounts;
    private final Invitations invitations;
    private final Teams teams;
    private final Sharing sharing;

    AdminRoutes(Accounts accounts, Invitations invitations, Teams teams, Sharing sharing) {
        this.accounts = accounts;
        this.invitations = invitations;
        this.teams = teams;
        this.sharing = sharing;
    }

    @GetMapping("/accounts")
    @Operation(summary = "List every account")
    Page<Account> listAccounts(
            @AuthenticationPrincipal Actor actor, @RequestParam(defaultValue = "") String search, PageQuery page) {
        return accounts.list(actor, search, page.paging());
    }

    @PutMapping("/accounts/{account}/enabled")
    @Operation(summary = "Disable or enable an account")
    Account setEnabled(
            @AuthenticationPrincipal Actor actor, @PathVariable long account, @Valid @RequestBody Enabled wanted) {
        return accounts.setEnabled(actor, account, wanted.enabled());
    }

    @PutMapping("/accounts/{account}/admin")
    @Operation(summary = "Give or take an admin's powers")
    Account setAdmin(
            @AuthenticationPrincipal Actor actor, @PathVariable long account, @Valid @RequestBody Admin wanted) {
        return accounts.setAdmin(actor, account, wanted.admin());
    }

    @PostMapping("/accounts/{account}/password-reset")
    @Operation(summary = "Make the secret of a password reset link")
    Issued<Invitation> resetPassword(@AuthenticationPrincipal Actor actor, @PathVariable long account) {
        return invitations.issuePasswordReset(actor, account);
    }

    @PostMapping("/accounts/{account}/hand-over")
    @Operation(summary = "Pass all that a disabled account owns to someone else")
    HandedOver handOver(
            @AuthenticationPrincipal Actor actor, @PathVariable long account, @Valid @RequestBody Successor successor) {
        return new HandedOver(sharing.handOver(actor, account, successor.accountId()));
    }

    @GetMapping("/invitations")
    @Operation(summary = "List the open invitations and password resets")
    Page<Invitation> listInvitations(@AuthenticationPrincipal Actor actor, PageQuery page) {
        return invitations.list(actor, page.paging());
    }

    @PostMapping("/invitations")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make the secret of an invitation link")
    Issued<Invitation> invite(@AuthenticationPrincipal Actor actor, @RequestBody NewInvitation wanted) {
        return invitations.inviteByMail(
                actor,
                Objects.requireNonNullElse(wanted.note(), ""),
                wanted.admin(),
                Objects.requireNonNullElse(wanted.email(), ""));
    }

    @DeleteMapping("/invitations/{invitation}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke an invitation or a password reset")
    void revokeInvitation(@AuthenticationPrincipal Actor actor, @PathVariable long invitation) {
        invitations.revoke(actor, invitation);
    }

    @PostMapping("/teams")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a team")
    Team createTeam(@AuthenticationPrincipal Actor actor, @Valid @RequestBody TeamDetails wanted) {
        return teams.create(actor, wanted.name(), wanted.members());
    }

    @PutMapping("/teams/{team}")
    @Operation(summary = "Set a team's name and members")
    Team updateTeam(
            @AuthenticationPrincipal Actor actor, @PathVariable long team, @Valid @RequestBody TeamDetails wanted) {
        return teams.update(actor, team, wanted.name(), wanted.members());
    }

    @DeleteMapping("/teams/{team}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a team")
    void deleteTeam(@AuthenticationPrincipal Actor actor, @PathVariable long team) {
        teams.delete(actor, team);
    }
}
