package org.heliotrope.model.history;

import java.util.Locale;
import org.heliotrope.model.Acceptance;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Finding;

/** The warnings that a user has accepted, each with a reason. */
public final class Acceptances {
    private Acceptances() {}

    /** @throws IllegalArgumentException if the reason is blank */
    public static void accept(Edit edit, Finding warning, String reason) {
        if (reason.isBlank()) {
            throw new IllegalArgumentException(History.MESSAGES.text(Locale.getDefault(), "reason-missing"));
        }
        reopen(edit, warning);
        Acceptance acceptance = ModelFactory.eINSTANCE.createAcceptance();
        acceptance.setCode(warning.code());
        acceptance.setMessage(warning.message());
        acceptance.setReason(reason.strip());
        edit.add(edit.network().getAcceptances(), acceptance);
    }

    public static void reopen(Edit edit, Finding warning) {
        edit.removeIf(
                edit.network().getAcceptances(),
                acceptance -> warning.code().equals(acceptance.getCode())
                        && warning.message().equals(acceptance.getMessage()));
    }
}
