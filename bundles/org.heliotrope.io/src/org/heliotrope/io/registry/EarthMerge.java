package org.heliotrope.io.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.heliotrope.model.Cluster;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.Frame;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.earth.Code;
import org.heliotrope.model.finding.Finding;

/** Joins the settings of two nets that are on the earth. */
final class EarthMerge {
    private EarthMerge() {}

    /** The common frame, which is the leader's, gains what only the follower has. Vectors keep the frame and epoch that they had. */
    static List<Finding> settings(Network follower, Network leader, Frame frame) {
        if (!(frame instanceof EarthFrame common) || !(follower.getFrame() instanceof EarthFrame theirs)) {
            return List.of();
        }
        if (hasClusters(follower)
                && hasClusters(leader)
                && (!Objects.equals(theirs.getVectorFrame(), common.getVectorFrame())
                        || theirs.getVectorEpoch() != common.getVectorEpoch())) {
            handToClusters(follower, theirs);
            handToClusters(leader, common);
        }
        List<Finding> findings = new ArrayList<>();
        if (theirs.getGeoid() != null
                && common.getGeoid() != null
                && !theirs.getGeoid().equalsIgnoreCase(common.getGeoid())) {
            findings.add(Code.GEOID_REPLACES.worded("merged").warning(theirs.getGeoid(), common.getGeoid()));
        }
        for (EAttribute setting : ModelPackage.Literals.EARTH_FRAME.getEAttributes()) {
            if (theirs.eIsSet(setting)
                    && !common.eIsSet(setting)
                    && setting != ModelPackage.Literals.EARTH_FRAME__DEFINITION) {
                common.eSet(setting, theirs.eGet(setting));
            }
        }
        return findings;
    }

    private static boolean hasClusters(Network network) {
        return network.getGroups().stream().anyMatch(Cluster.class::isInstance);
    }

    private static void handToClusters(Network network, EarthFrame frame) {
        for (ObservationGroup group : network.getGroups()) {
            if (group instanceof Cluster cluster && cluster.getFrame() == null) {
                cluster.setFrame(frame.getVectorFrame());
            }
            if (group instanceof Cluster cluster && !cluster.isSetEpoch() && frame.isSetVectorEpoch()) {
                cluster.setEpoch(frame.getVectorEpoch());
            }
        }
        frame.setVectorFrame(null);
        frame.unsetVectorEpoch();
        frame.setVectorTransformation(null);
    }
}
