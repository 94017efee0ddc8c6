package org.heliotrope.model.snapshot;

/**
 * What a report says about the job. Absent text is empty.
 *
 * @param file the name of the file that the network was read from
 */
public record ProjectData(String title, String client, String surveyor, String description, String file) {}
