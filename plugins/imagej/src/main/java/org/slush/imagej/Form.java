package org.slush.imagej;

import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.TextField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slush.files.BadInputException;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.registry.Setting;

/** An ImageJ dialog with a field for each of some settings, and their descriptions behind its Help button. */
record Form(String title, String introduction, List<Setting> fields) {
    private static final int COLUMNS = 24;

    /** With more fields than this, they go two to a row, to fit a laptop's screen. */
    private static final int MOST_ROWS = 14;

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
        List<Supplier<String>> readers = new ArrayList<>();
        boolean rowHasRoom = false;
        for (Setting field : fields) {
            boolean narrow = fields.size() > MOST_ROWS && !field.has(Attrs.FILE) && field.type() != Boolean.class;
            if (narrow && rowHasRoom) {
                dialog.addToSameRow();
            }
            rowHasRoom = narrow && !rowHasRoom;
            readers.add(add(dialog, field, offered.getOrDefault(field.name(), field.defaultValue())));
        }
        dialog.addHelp(help());
        dialog.showDialog();
        if (dialog.wasCanceled()) {
            throw new CancellationException();
        }
        // Reading the components, and not through the dialog, keeps it from recording options under its own keys.
        Map<String, String> answers = new LinkedHashMap<>();
        for (int index = 0; index < fields.size(); index++) {
            Setting field = fields.get(index);
            answers.put(field.name(), readers.get(index).get());
            answers.remove(field.name(), field.defaultValue());
        }
        return answers;
    }

    private static Supplier<String> add(GenericDialog dialog, Setting field, String value) {
        String label = field.label() + (field.dimension().isEmpty() ? "" : " (" + field.dimension() + ")");
        if (field.type() == Boolean.class) {
            dialog.addCheckbox(label, Boolean.parseBoolean(value));
            Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
            box.setName(field.name());
            return () -> Boolean.toString(box.getState());
        }
        if (field.choices().contains(value)) {
            dialog.addChoice(label, field.choices().toArray(String[]::new), value);
            Choice choice = (Choice) dialog.getChoices().lastElement();
            choice.setName(field.name());
            return choice::getSelectedItem;
        }
        if (field.attr(Attrs.FILE).equals(Attrs.INPUT_FOLDER)) {
            dialog.addDirectoryField(label, value, COLUMNS);
        } else if (field.namesInput()) {
            dialog.addFileField(label, value, COLUMNS);
        } else {
            dialog.addStringField(label, value, COLUMNS);
        }
        TextField text = (TextField) dialog.getStringFields().lastElement();
        text.setName(field.name());
        text.setText(value);
        return text::getText;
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
