package org.heliotrope.solver.network.diagnosis;

import java.util.Locale;

/** Tells how alike two names are. */
public final class Spelling {
    private Spelling() {}

    /** 0 if only case, separators, leading zeros or look-alike letters differ; 1 for one slip of the finger; else 2. */
    public static int distance(String name, String other) {
        if (Math.abs(name.length() - other.length()) > 4) {
            return 2;
        }
        String a = plain(name);
        String b = plain(other);
        if (a.equals(b)) {
            return 0;
        }
        return isOneSlip(a, b) || isOneSlip(name, other) ? 1 : 2;
    }

    /** One letter changed, added or dropped, or two neighbours exchanged. */
    private static boolean isOneSlip(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int start = 0;
        while (start < shorter && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        String left = a.substring(start, a.length() - end);
        String right = b.substring(start, b.length() - end);
        return Math.max(left.length(), right.length()) == 1
                || left.length() == 2
                        && new StringBuilder(left).reverse().toString().equals(right);
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s._-]", "")
                .replaceAll("(?<=\\d)o|o(?=\\d)", "0")
                .replaceAll("(?<!\\d)0+(?=\\d)", "");
    }
}
