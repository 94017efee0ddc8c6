package org.heliotrope.document;

/** A piece of a {@link Section}. */
public sealed interface Block permits Paragraph, Table, Figure, Section, Callout, Signatures {}
