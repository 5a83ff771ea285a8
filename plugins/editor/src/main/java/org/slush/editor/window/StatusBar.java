package org.slush.editor.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.slush.editor.document.Document;
import org.slush.editor.look.Caption;
import org.slush.editor.look.Ink;
import org.slush.editor.look.Text;
import org.slush.editor.run.Outcome;
import org.slush.editor.run.Runner;
import org.slush.editor.run.State;
import org.slush.editor.run.Status;
import org.slush.workflow.graph.Node;

/** One line on the run as a whole: what is running and how far it is, or how the last run ended. */
@SuppressWarnings("serial")
final class StatusBar extends JPanel {
    private static final int STEPS = 1000;

    private final Document document;
    private final Runner runner;
    private final Caption message = new Caption("", Ink.MUTED).styled("-1");
    private final JProgressBar progress = new JProgressBar(0, STEPS);

    StatusBar(Document document, Runner runner) {
        super(new BorderLayout(UIScale.scale(10), 0));
        this.document = document;
        this.runner = runner;
        message.setName("status");
        int margin = UIScale.scale(10);
        setBorder(BorderFactory.createEmptyBorder(0, margin, 0, margin));
        setPreferredSize(UIScale.scale(new Dimension(0, 26)));
        JPanel holder = new JPanel(new GridBagLayout());
        holder.add(progress);
        add(message);
        add(holder, BorderLayout.EAST);
        runner.listen(this::refresh);
        refresh();
    }

    private void refresh() {
        Outcome outcome = runner.outcome();
        Optional<String> active = document.workflow().nodes().stream()
                .map(Node::id)
                .filter(id -> runner.status(id).state() == State.RUNNING)
                .findFirst();
        Status status = runner.status(active.orElse(""));
        progress.setVisible(runner.isRunning());
        progress.setIndeterminate(runner.isRunning() && Double.isNaN(status.fraction()));
        progress.setValue((int) (STEPS * status.fraction()));
        if (!outcome.message().isEmpty()) {
            show(outcome.state(), outcome.message());
        } else if (runner.isRunning()) {
            show(State.RUNNING, ("Running " + active.orElse("") + "   " + status.message()).strip());
        } else {
            int all = document.workflow().nodes().size();
            long done = document.workflow().nodes().stream()
                    .filter(node -> runner.status(node.id()).state() == State.DONE)
                    .count();
            message.display(all == 0 ? "" : done + " of " + all + " nodes done", Ink.MUTED);
            message.setIcon(null);
            message.setToolTipText(null);
        }
    }

    private void show(State state, String text) {
        message.display(text.replace('\n', ' '), state.ink());
        message.setIcon(state.glyph().icon(state.ink()));
        message.setToolTipText(Text.html(text));
    }
}
