package org.slush.builder;

import java.io.IOException;
import org.scijava.ItemIO;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.slush.workflow.api.Attrs;
import org.slush.workflow.api.Kinds;
import org.slush.workflow.api.NodeCommand;
import org.slush.workflow.api.NodeContext;

/** A node that gives a case. */
@SuppressWarnings("UnusedVariable") // The host reads the outputs by reflection.
public abstract class CaseSource extends NodeCommand {
    @Parameter(
            type = ItemIO.OUTPUT,
            label = "Case",
            description = "The case, as the text of a case file.",
            attrs = @Attr(name = Attrs.KIND, value = Kinds.CASE))
    private String output = "";

    @Override
    protected final void execute(NodeContext context) throws IOException {
        output = build(context);
    }

    abstract String build(NodeContext context) throws IOException;
}
