package org.sextant.domain.trajectory;

import java.util.Locale;
import org.sextant.engine.document.Address;
import org.sextant.engine.document.InvalidInputException;
import org.sextant.engine.document.Origin;
import org.sextant.engine.document.Problem;

/** Whether the heap has room to read a trajectory file, so that one upload cannot starve everyone else's requests. */
final class HeapCheck {
    private static final long MEGABYTE = 1_000_000;

    /** At the peak of reading, for each byte of the file: an OEM's states twice over, or a table's text and states. */
    private static final int HEAP_PER_BYTE = 3;

    private HeapCheck() {}

    static void require(int fileBytes) {
        long needed = (long) HEAP_PER_BYTE * fileBytes;
        if (needed > free() && needed < Runtime.getRuntime().maxMemory()) {
            // What counts as used may be garbage.
            System.gc();
        }
        if (needed > free()) {
            throw refusal(fileBytes);
        }
    }

    static InvalidInputException refusal(int fileBytes) {
        return new InvalidInputException(new Problem(
                Origin.NONE,
                Address.ROOT,
                String.format(
                        Locale.ROOT,
                        "The portal has too little memory to read this file of %,d MB, which needs about %,d MB. Export it with a longer step, or have the portal started with a larger heap, such as -Xmx2g.",
                        fileBytes / MEGABYTE,
                        (long) HEAP_PER_BYTE * fileBytes / MEGABYTE)));
    }

    private static long free() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
