package org.sextant.browser;

import com.microsoft.playwright.options.AriaRole;

/** Steps in the library and in the editors that several tests take. */
final class Editing {
    private Editing() {}

    /** Starts from an empty suite, adds a sensor from the catalogue, and saves it as revision 2. */
    static void buildSuite(User user, String title) {
        user.follow("Library");
        user.press("New suite");
        user.fill("Title", title);
        user.press("Create");
        user.sees(user.heading(title));
        user.press("Add to sensors");
        user.press("Star-landmark sensor");
        type(user, "Interval", "2 min");
        save(user, 2);
    }

    /** Runs a new study that sets a suite against the library's star-horizon one. */
    static void tradeSuite(User user, String suite, String title) {
        user.open("studies/new");
        user.choose("Or a mission profile from the library", "Circular lunar orbit");
        user.choose("Error budget", "Lunar orbit budget");
        user.click(user.role(AriaRole.CHECKBOX, suite));
        user.click(user.role(AriaRole.CHECKBOX, "Star-horizon"));
        type(user, "Title", title);
        user.press("Create and run");
        user.sees(user.heading(title));
        user.sees(user.page().locator(".headline"));
    }

    /** Opens one page of the open study's inputs. */
    static void openInputs(User user, String page) {
        user.follow("Inputs");
        turnTo(user, page);
    }

    static void turnTo(User user, String page) {
        user.click(user.role(AriaRole.TAB, page));
    }

    /** Types a value and leaves its field, which is when a form takes it. */
    static void type(User user, String label, String value) {
        user.fill(label, value);
        user.field(label).blur();
        user.settle();
    }

    static void save(User user, int asRevision) {
        user.press("Save");
        user.sees("Saved as revision " + asRevision);
    }
}
