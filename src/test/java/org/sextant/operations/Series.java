package org.sextant.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** So many faults of each kind, in an order and at moments that the seed decides. */
record Series(String name, long seed, Map<Fault, Integer> counts) {
    /** Fails unless the site recovers from each fault and keeps all that it acknowledged. Gives the result in words. */
    String strike(Site site) throws Exception {
        var random = new Random(seed);
        List<Fault> faults = new ArrayList<>();
        new TreeMap<>(counts).forEach((fault, count) -> faults.addAll(Collections.nCopies(count, fault)));
        Collections.shuffle(faults, random);
        try (var team = new Team(site)) {
            team.awaitRuns();
            int number = 0;
            for (Fault fault : faults) {
                Thread.sleep(random.nextInt(1000));
                String seen = fault.strike(site, team, random);
                team.awaitSave();
                System.out.println(name + " " + ++number + "/" + faults.size() + ": " + fault + " " + seen);
            }
            return name + ", seed " + seed + ": " + faults.size() + " faults " + new TreeMap<>(counts) + ". All there: "
                    + team.verify() + ".";
        }
    }
}
