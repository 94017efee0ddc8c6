package org.heliotrope.model.history;

import java.util.List;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Phrase;

/**
 * A raw value that the user has changed or deleted.
 *
 * @param subject such as "Target P7 from S3"
 * @param what such as "height"
 * @param after empty for a deleted reading
 * @param observations the positions in the snapshot of the readings that it concerns
 */
public record Change(
        Origin origin, Phrase subject, Phrase what, String before, String after, List<Integer> observations) {}
