package org.sextant.domain.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class RequestPriorityTest {
    @Test
    void workPausesForANewRequestButNotForOneThatLingersOrHasEnded() {
        var priority = new RequestPriority();

        await().atMost(Duration.ofMinutes(1)).until(() -> {
            priority.enter();
            boolean paused = priority.giveWay();
            priority.leave();
            return paused;
        });
        priority.enter();
        await().atMost(Duration.ofMinutes(1)).until(() -> !priority.giveWay());
        priority.leave();
        priority.enter();
        priority.leave();

        assertThat(priority.giveWay()).isFalse();
    }
}
