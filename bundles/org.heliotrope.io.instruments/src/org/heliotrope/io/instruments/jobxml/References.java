package org.heliotrope.io.instruments.jobxml;

import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.instruments.xml.Element;

/** Follows the ID in a child of a record. */
interface References {
    Element follow(Element record, String reference) throws Garbled;
}
