package org.heliotrope.model.access;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.heliotrope.model.ModelPackage;

/** Compares two parts of networks, wherever they stood in a saved file. */
@NonNullByDefault({})
final class SameContent extends EcoreUtil.EqualityHelper {
    private static final long serialVersionUID = 1;

    @Override
    protected boolean haveEqualAttribute(EObject one, EObject other, EAttribute attribute) {
        return Objects.deepEquals(one.eGet(attribute), other.eGet(attribute));
    }

    @Override
    protected boolean haveEqualFeature(EObject one, EObject other, EStructuralFeature feature) {
        return feature == ModelPackage.Literals.TRACEABLE__STORED_LINE || super.haveEqualFeature(one, other, feature);
    }
}
