package cl.nazca.ui.start.outline;

import cl.nazca.model.Story;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;

/**
 * A row of the outline. A member has one under each story that shows its plan.
 *
 * @param subject an object of the building, the {@link EReference} of a list of them, or the number of a part of a long list
 */
record Node(Optional<Node> parent, Object subject) {
    static Node top(Object subject) {
        return new Node(Optional.empty(), subject);
    }

    Node child(Object other) {
        return new Node(Optional.of(this), other);
    }

    /** The story that it is, or is listed under. */
    Optional<Story> story() {
        return subject instanceof Story story ? Optional.of(story) : parent.flatMap(Node::story);
    }

    /** Whether it stands for a list, or for part of one. */
    boolean isGroup() {
        return subject instanceof EReference || subject instanceof Integer;
    }

    /** The list that it is, or is in. */
    EReference list() {
        return subject instanceof EReference list ? list : parent.orElseThrow().list();
    }
}
