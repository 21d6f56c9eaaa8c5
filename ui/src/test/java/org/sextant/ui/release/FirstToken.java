package org.sextant.ui.release;

import org.sextant.domain.account.Actor;
import org.sextant.domain.account.NewAccount;
import org.sextant.domain.account.Setup;
import org.sextant.domain.account.Tokens;
import org.sextant.domain.run.WorkerProcess;

/** For {@code src/test/record-release}: makes the first account in a data folder, and prints a token of it last. */
public final class FirstToken {
    public static final NewAccount ACCOUNT = new NewAccount("author", "Author", "correct horse battery");

    private FirstToken() {}

    public static void main(String[] folder) {
        String secret;
        try (var services = WorkerProcess.start("--sextant.data=" + folder[0], "--sextant.threads=0")) {
            Actor admin = services.getBean(Setup.class).createFirstAccount(ACCOUNT, true, "");
            secret = services.getBean(Tokens.class)
                    .create(admin, "recording", null)
                    .secret();
        }
        System.out.println(secret);
    }
}
