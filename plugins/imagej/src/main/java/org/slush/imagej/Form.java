package org.slush.imagej;

import ij.gui.GenericDialog;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.slush.files.BadInputException;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.registry.Setting;

/** An ImageJ dialog with a field for each of some settings, and their descriptions behind its Help button. */
record Form(String title, String introduction, List<Setting> fields) {
    /** A field for a path. */
    static Setting path(String name, String label, String description, String fileAttr) {
        return new Setting(name, label, description, String.class, "", false, List.of(), Map.of(Attrs.FILE, fileAttr));
    }

    /**
     * Asks until the answers pass the check, so that a slip never costs what was typed.
     *
     * @param check throws a {@link BadInputException} to have the dialog shown again
     * @return the answers that differ from the defaults
     * @throws CancellationException if the user cancels
     */
    Map<String, String> ask(Map<String, String> offered, Consumer<Map<String, String>> check) {
        Map<String, String> answers = offered;
        String fault = "";
        while (true) {
            answers = show(answers, fault);
            try {
                check.accept(answers);
                return answers;
            } catch (BadInputException e) {
                fault = String.valueOf(e.getMessage());
            }
        }
    }

    private Map<String, String> show(Map<String, String> offered, String fault) {
        GenericDialog dialog = new GenericDialog(title);
        if (!introduction.isBlank()) {
            dialog.addMessage(Messages.wrapped(introduction));
        }
        if (!fault.isEmpty()) {
            dialog.addMessage(Messages.wrapped(fault), null, Color.RED.darker());
        }
        FieldGrid grid = new FieldGrid(fields, offered, dialog);
        dialog.addPanel(grid);
        dialog.addHelp(help());
        dialog.showDialog();
        if (dialog.wasCanceled()) {
            throw new CancellationException();
        }
        return grid.answers();
    }

    private String help() {
        StringBuilder page =
                new StringBuilder("<html><table width=720><tr><th align=left>Field<th align=left>In macros<th>");
        for (Setting field : fields) {
            page.append("<tr valign=top><td>")
                    .append(Messages.html(field.label()))
                    .append("<td><tt>")
                    .append(Messages.html(field.name()))
                    .append("</tt><td>")
                    .append(Messages.html(field.description()));
        }
        return page.append("</table>").toString();
    }
}
