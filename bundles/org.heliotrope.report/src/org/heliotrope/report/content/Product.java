package org.heliotrope.report.content;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** What the product says about itself. */
public final class Product {
    private Product() {}

    /** The release, such as 1.0.0. */
    public static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Product.class);
        Version version = bundle == null ? Version.emptyVersion : bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
