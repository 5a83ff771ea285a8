package org.slush.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slush.editor.TestNodes.workflow;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slush.workflow.graph.Workflow;

class DocumentTest {
    private final Workflow first = workflow("nodes: {a: {type: Start}, b: {type: Extend}}\nwires: [a -> b]");
    private final Document document = new Document();

    @BeforeEach
    void open() {
        document.open(first, Origin.of(Path.of("flow.slush.yaml")));
    }

    @Test
    void typingInOneFieldIsOneStep() {
        type("1");
        type("12");
        type("123");
        document.undo();
        assertThat(document.workflow()).isEqualTo(first);
        assertThat(document.undoName()).isEmpty();
        document.redo();
        assertThat(document.workflow().node("a").orElseThrow().settings()).containsEntry("size", "123");
    }

    @Test
    void undoingBackToWhatWasSavedLeavesNothingToSave() {
        type("1");
        document.markSaved(document.workflow(), Path.of("flow.slush.yaml"));
        type("12");
        assertThat(document.isModified()).isTrue();
        document.undo();
        assertThat(document.isModified()).isFalse();
        document.undo();
        assertThat(document.isModified()).isTrue();
    }

    @Test
    void anEditEndsWhatCouldBeRedone() {
        type("1");
        document.undo();
        type("2");
        assertThat(document.redoName()).isEmpty();
    }

    @Test
    void deletingANodeTakesItsWiresAndItsSelection() {
        document.selectNode("b");
        document.edit("Delete", old -> Edits.delete(old, Set.of(new Item.OfNode("b"))));
        assertThat(document.selection()).isEmpty();
        assertThat(document.workflow().wires()).isEmpty();
        document.undo();
        assertThat(document.workflow()).isEqualTo(first);
    }

    private void type(String size) {
        document.editNode("a", "Size", node -> node.withSetting("size", size));
    }
}
