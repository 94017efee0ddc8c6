package org.heliotrope.model.finding;

import java.util.function.Consumer;
import org.heliotrope.model.edit.Edit;

/**
 * A change that the user can have made with one click.
 *
 * @param label what it does, as a command such as "Swap x and y"
 * @param change is given the network as it was when the finding was made; it refuses by throwing an {@link IllegalArgumentException}
 */
public record Fix(Phrase label, Consumer<Edit> change) {}
