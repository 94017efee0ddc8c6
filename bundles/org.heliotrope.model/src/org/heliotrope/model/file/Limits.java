package org.heliotrope.model.file;

/** The sizes past which input is refused. They lie above what a net of a million points needs. */
public final class Limits {
    public static final long FILE_BYTES = 4L << 30;
    public static final int XML_DEPTH = 32;
    public static final int XML_ATTRIBUTES = 100;
    /** Characters in one attribute, name, number or description. */
    public static final int TEXT_LENGTH = 1_000_000;
    /** Stored numbers in one covariance matrix. */
    public static final int COVARIANCE_VALUES = 20_000_000;

    /** The largest imported file whose bytes a network keeps. */
    public static final int KEPT_SOURCE_BYTES = 48 << 20;

    private Limits() {}
}
