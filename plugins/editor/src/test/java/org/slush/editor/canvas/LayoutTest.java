package org.slush.editor.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slush.editor.TestNodes.REGISTRY;

import java.awt.Rectangle;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.slush.editor.document.Connections;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Wire;
import org.slush.workflow.graph.Workflow;

class LayoutTest {
    /** Each node takes its input from an earlier one, or from none if the number picks itself. */
    @Property(seed = "6", tries = 60)
    void noCardCoversAnotherAndWiresRunRightOrDown(@ForAll @Size(max = 30) List<@IntRange(max = 99) Integer> sources) {
        Workflow workflow = Workflow.empty();
        for (int index = 0; index < sources.size(); index++) {
            int source = sources.get(index) % (index + 1);
            workflow = workflow.with(Node.of("n" + index, "Extend"));
            if (source < index) {
                workflow = workflow.with(new Wire("n" + source, "made", "n" + index, "text"));
            }
        }
        Connections placed = new Connections(new Layout(new Connections(workflow, REGISTRY)).arranged(2), REGISTRY);

        List<Rectangle> cards = placed.workflow().nodes().stream()
                .map(node -> Card.of(node, placed).bounds())
                .toList();
        assertThat(cards)
                .allMatch(card -> cards.stream().filter(card::intersects).count() == 1);
        assertThat(placed.workflow().wires()).allMatch(wire -> {
            Rectangle from = cards.get(Integer.parseInt(wire.from().substring(1)));
            Rectangle to = cards.get(Integer.parseInt(wire.to().substring(1)));
            return to.x > from.getMaxX() || to.y > from.getMaxY();
        });
    }
}
