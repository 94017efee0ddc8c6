package org.heliotrope.document;

/** A sentence that is set off from the rest, such as a verdict. */
public record Callout(String text, Tone tone) implements Block {
    /** How good the news is. The text must tell it too, since colour may not print. */
    public enum Tone {
        GOOD(0xE3F5EE, 0x009E73),
        DOUBTFUL(0xFDF1D8, 0xE69F00),
        BAD(0xFCE6E3, 0xB42318);
        private final int background;
        private final int edge;

        Tone(int background, int edge) {
            this.background = background;
            this.edge = edge;
        }

        public int background() {
            return background;
        }

        public int edge() {
            return edge;
        }
    }
}
