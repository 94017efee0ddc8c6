package org.heliotrope.model.access;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.edit.Edit;

/** Changes to a network as a whole. */
public final class NetworkEdits {
    private NetworkEdits() {}

    /** Gives a network the content of a changed copy of itself, as after an import. The copy is spent. */
    public static void become(Edit edit, Network changed) {
        Network network = edit.network();
        for (EReference part : ModelPackage.Literals.NETWORK.getEAllContainments()) {
            if (!part.isMany()) {
                edit.set(network, part, EcoreUtil.copy((EObject) changed.eGet(part)));
            }
        }
        replace(edit, network.getSolverOptions(), changed.getSolverOptions());
        replace(edit, network.getInstruments(), changed.getInstruments());
        replace(edit, network.getPoints(), changed.getPoints());
        replace(edit, network.getGroups(), changed.getGroups());
        replace(edit, network.getEntries(), changed.getEntries());
        replace(edit, network.getSources(), changed.getSources());
        replace(edit, network.getAcceptances(), changed.getAcceptances());
    }

    private static <T> void replace(Edit edit, List<T> list, List<T> content) {
        List<T> items = List.copyOf(content);
        content.clear();
        edit.removeIf(list, any -> true);
        items.forEach(item -> edit.add(list, item));
    }
}
