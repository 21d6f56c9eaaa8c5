package org.sextant.domain.account;

import java.time.Instant;

/** What its holder and the admins see of an account.
 *
 * @param email where notices are sent, or empty
 */
public record Account(
        long id, String username, String name, boolean admin, boolean enabled, Instant createdAt, String email) {
    public Person person() {
        return new Person(id, username, name);
    }
}
