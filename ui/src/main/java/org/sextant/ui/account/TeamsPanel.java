package org.sextant.ui.account;

import static org.sextant.ui.widget.Widgets.card;
import static org.sextant.ui.widget.Widgets.muted;
import static org.sextant.ui.widget.Widgets.quiet;
import static org.sextant.ui.widget.Widgets.row;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.account.Accounts;
import org.sextant.domain.account.Actor;
import org.sextant.domain.account.Person;
import org.sextant.domain.account.Team;
import org.sextant.domain.account.Teams;
import org.sextant.ui.widget.Columns;
import org.sextant.ui.widget.Feedback;
import org.sextant.ui.widget.Form;
import org.sextant.ui.widget.PagedList;
import org.sextant.ui.widget.PeopleChoices;

/** The teams, and their members. */
final class TeamsPanel extends Div {
    private static final int PAGE_SIZE = 10;

    private final Actor actor;
    private final Teams teams;
    private final Accounts accounts;
    private final PagedList<Team> list;

    TeamsPanel(Actor actor, Teams teams, Accounts accounts) {
        this.actor = actor;
        this.teams = teams;
        this.accounts = accounts;
        Columns<Team> columns = new Columns<Team>("Teams")
                .text("Team", Team::name)
                .text(
                        "Members",
                        team -> team.members().stream().map(Person::name).collect(Collectors.joining(", ")))
                .add("", team -> row(quiet("Edit", () -> edit(team)), quiet("Delete", () -> delete(team))));
        list = new PagedList<>(
                PAGE_SIZE,
                paging -> teams.list(actor, "", paging),
                columns::draw,
                () -> muted("None. A team lets people share with a whole group at once."));
        add(card("Teams", List.of(quiet("New team", () -> edit(null))), list));
        list.refresh();
    }

    private void edit(@Nullable Team team) {
        var name = new TextField("Team name");
        var members = new MultiSelectComboBox<Person>("Members");
        members.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        PeopleChoices.fill(members, accounts, actor);
        if (team != null) {
            name.setValue(team.name());
            members.setValue(team.members());
        }
        new Form("Save team", () -> {
                    if (team == null) {
                        teams.create(actor, name.getValue(), PeopleChoices.ids(members));
                    } else {
                        teams.update(actor, team.id(), name.getValue(), PeopleChoices.ids(members));
                    }
                    list.refresh();
                })
                .field("name", name)
                .field("members", members)
                .openAs(team == null ? "New team" : "Edit team");
    }

    private void delete(Team team) {
        Feedback.confirm(
                "Delete the team " + team.name() + "?",
                "Its members lose whatever was shared only with the team.",
                "Delete team",
                () -> {
                    teams.delete(actor, team.id());
                    list.refresh();
                });
    }
}
