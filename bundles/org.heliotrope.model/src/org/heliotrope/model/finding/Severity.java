package org.heliotrope.model.finding;

/** How much a finding matters, most serious first. */
public enum Severity {
    /** There is no usable result. */
    ERROR,
    /** The result may not be what the user meant. */
    WARNING,
    INFO
}
