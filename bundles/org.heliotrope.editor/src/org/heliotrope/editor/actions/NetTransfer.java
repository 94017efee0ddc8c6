package org.heliotrope.editor.actions;

import org.eclipse.swt.dnd.ByteArrayTransfer;

/** Puts a part of a network on the clipboard as a .hnet file, so that nothing of it is lost or rounded. */
final class NetTransfer extends ByteArrayTransfer {
    static final NetTransfer INSTANCE = new NetTransfer();

    private static final String TYPE = "application/x-heliotrope-network";
    private static final int TYPE_ID = registerType(TYPE);

    private NetTransfer() {}

    @Override
    protected int[] getTypeIds() {
        return new int[] {TYPE_ID};
    }

    @Override
    protected String[] getTypeNames() {
        return new String[] {TYPE};
    }
}
