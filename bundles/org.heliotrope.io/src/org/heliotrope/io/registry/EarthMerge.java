package org.heliotrope.io.registry;

import java.util.Objects;
import org.heliotrope.model.Cluster;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.Frame;
import org.heliotrope.model.Network;
import org.heliotrope.model.ObservationGroup;

/** Lets the vectors of two nets that are merged keep the frame and the epoch that they had. */
final class EarthMerge {
    private EarthMerge() {}

    /** Where the two differ, the clusters take over from their frames. The common frame is a copy of the leader's. */
    static void keepVectorFrames(Network follower, Network leader, Frame frame) {
        if (!(frame instanceof EarthFrame common) || !(follower.getFrame() instanceof EarthFrame theirs)) {
            return;
        }
        if (hasClusters(follower)
                && hasClusters(leader)
                && (!Objects.equals(theirs.getVectorFrame(), common.getVectorFrame())
                        || theirs.getVectorEpoch() != common.getVectorEpoch())) {
            handToClusters(follower, theirs);
            handToClusters(leader, common);
        }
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
