package org.slush.editor.canvas;

import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import org.slush.editor.document.Socket;
import org.slush.editor.look.Ink;
import org.slush.editor.look.Text;
import org.slush.workflow.registry.Port;

/** Draws a port in its kind's colour: hollow if it is optional, square if it takes many wires. */
final class SocketFigure extends Figure {
    /** How far from its middle a port can be grabbed. */
    static final int REACH = 11;

    private static final double RADIUS = 5;

    private final Diagram diagram;
    private final Socket socket;
    private final Point center;

    SocketFigure(Diagram diagram, Socket socket, Point center) {
        super(diagram);
        this.diagram = diagram;
        this.socket = socket;
        this.center = center;
        setPreferredBounds(new Rectangle(center.x - REACH, center.y - Card.ROW / 2, 2 * REACH, Card.ROW));
        setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
        Port port = socket.port();
        String traits = socket.isOutput() ? "" : (port.required() ? "" : ", optional") + (port.many() ? ", many" : "");
        setToolTipText(Text.html(port.label() + " (" + port.kindsInWords() + traits + ")\n" + port.description()));
        getAccessibleContext()
                .setAccessibleName(socket.node() + (socket.isOutput() ? " output " : " input ") + port.kind());
    }

    @Override
    void draw(Graphics2D graphics) {
        Ink ink = Ink.ofKind(socket.port().kind());
        if (diagram.invites(socket)) {
            graphics.setColor(ink.faded(0.3));
            graphics.fill(shape(Card.ROW / 2.0));
        }
        graphics.setColor((socket.isOutput() || socket.port().required() ? ink : Ink.CARD).color());
        graphics.fill(shape(RADIUS));
        graphics.setColor(ink.color());
        graphics.setStroke(new BasicStroke(1.5f));
        graphics.draw(shape(RADIUS - 0.5));
    }

    private Shape shape(double radius) {
        double x = center.x - radius;
        double y = center.y - radius;
        return socket.port().many()
                ? new RoundRectangle2D.Double(x, y, 2 * radius, 2 * radius, 4, 4)
                : new Ellipse2D.Double(x, y, 2 * radius, 2 * radius);
    }
}
