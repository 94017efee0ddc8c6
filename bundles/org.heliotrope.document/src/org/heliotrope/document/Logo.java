package org.heliotrope.document;

import java.util.Base64;

/**
 * A PNG or JPEG picture.
 *
 * @param base64 the bytes of its file
 * @param width in pixels
 */
public record Logo(String mediaType, String base64, int width, int height) {
    public byte[] bytes() {
        return Base64.getDecoder().decode(base64);
    }
}
