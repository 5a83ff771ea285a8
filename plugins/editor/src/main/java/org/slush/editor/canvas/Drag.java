package org.slush.editor.canvas;

import java.awt.Point;

/** What the mouse does between a press and its release. Points are on the canvas. */
interface Drag {
    /** Shows what letting go here would do, and changes nothing in the document. */
    void moveTo(Point point);

    void dropAt(Point point);
}
