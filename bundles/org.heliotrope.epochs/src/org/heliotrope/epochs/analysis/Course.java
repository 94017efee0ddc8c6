package org.heliotrope.epochs.analysis;

import java.util.SortedMap;
import org.heliotrope.epochs.numbers.Outcome;
import org.heliotrope.epochs.numbers.Shift;

/**
 * One point through three or more epochs, in the datum of the points that are stable in all.
 *
 * @param shifts by the number of each later epoch that has the point, its displacement from the first
 * @param velocity in metres a year, or from one epoch to the next if they have no dates
 */
public record Course(String name, SortedMap<Integer, Shift> shifts, Shift velocity, Outcome test) {}
