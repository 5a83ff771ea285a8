package org.slush.editor.canvas;

import java.awt.Point;
import java.util.function.Function;
import org.slush.editor.document.Document;
import org.slush.editor.document.Edits;
import org.slush.workflow.graph.Note;
import org.slush.workflow.graph.Position;
import org.slush.workflow.graph.Workflow;

/** A drag whose preview is the edited workflow itself. */
record EditDrag(Diagram diagram, String name, Function<Point, Workflow> edited) implements Drag {
    /** Moves the selection, so that the item that was grabbed lands on the grid. */
    static Drag move(Diagram diagram, Position grabbed, Point start) {
        Document document = diagram.document();
        return new EditDrag(
                diagram,
                "Move",
                point -> Edits.move(
                        document.workflow(),
                        document.selection(),
                        Paper.snap(grabbed.x() + point.x - start.x) - grabbed.x(),
                        Paper.snap(grabbed.y() + point.y - start.y) - grabbed.y()));
    }

    static Drag resizeNote(Diagram diagram, int index) {
        Workflow workflow = diagram.document().workflow();
        Note note = workflow.notes().get(index);
        return new EditDrag(diagram, "Resize Note", point -> {
            int width = Math.max(
                    NoteFigure.LEAST_WIDTH, Paper.snap(point.x - note.position().x()));
            return Edits.withNote(workflow, index, new Note(note.text(), note.position(), width));
        });
    }

    @Override
    public void moveTo(Point point) {
        diagram.show(edited.apply(point));
    }

    @Override
    public void dropAt(Point point) {
        diagram.document().edit(name, old -> edited.apply(point));
    }
}
