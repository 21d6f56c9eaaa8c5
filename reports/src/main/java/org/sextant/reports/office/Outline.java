package org.sextant.reports.office;

import java.util.List;

/**
 * What a report says, in order, with no word on how it looks.
 *
 * @param opening what comes before the chapters in Word
 * @param footer identifies the report on every page
 * @param chapters each becomes a numbered section in Word, and a sheet in Excel
 */
public record Outline(
        String title, String subtitle, String author, Opening opening, String footer, List<Chapter> chapters) {

    /** A title page, or a first page that stands alone. */
    public sealed interface Opening {}

    /** The title and a few facts, followed by the contents. */
    public record TitlePage(Block.Facts facts) implements Opening {}

    /** The title, and blocks that are set small to share its page. Their one chart takes the room that is left. */
    public record FirstPage(List<Block> blocks, boolean withContents) implements Opening {}

    /** In Excel, a chapter that is one table alone becomes a list with a frozen header and filters. */
    public record Chapter(String title, List<Block> blocks) {}
}
