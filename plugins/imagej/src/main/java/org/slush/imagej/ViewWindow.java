package org.slush.imagej;

import ij.WindowManager;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.slush.workflow.api.OutputView;
import org.slush.workflow.registry.NodeRegistry;

/** Shows an output that ImageJ has no window for, such as the current case, in the view that the editor uses. */
@SuppressWarnings("serial")
final class ViewWindow extends JFrame {
    private final OutputView view;

    private ViewWindow(String title, OutputView view) {
        super(title);
        this.view = view;
        add(view.component());
        setSize(860, 440);
        setLocationByPlatform(true);
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                WindowManager.removeWindow(ViewWindow.this);
                view.close();
            }
        });
        WindowManager.addWindow(this);
    }

    /** There is one window for each kind, which shows the newest output. */
    static void show(NodeRegistry registry, String kind, String value) {
        String title = "Slush: current " + kind;
        SwingUtilities.invokeLater(() -> {
            if (WindowManager.getFrame(title) instanceof ViewWindow open) {
                open.show(value);
            } else {
                registry.view(kind).ifPresent(view -> new ViewWindow(title, view).show(value));
            }
        });
    }

    private void show(String value) {
        view.show(value);
        setVisible(true);
    }
}
