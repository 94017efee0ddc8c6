package org.heliotrope.ide.help;

/** A part or a dialog for which F1 opens a place in the manual. */
public interface Documented {
    /** The file of a page, and after a # the anchor of one of its headings or the code of a finding. */
    String helpTopic();
}
