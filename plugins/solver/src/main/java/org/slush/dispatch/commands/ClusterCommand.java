package org.slush.dispatch.commands;

import org.scijava.plugin.Plugin;
import org.slush.dispatch.cluster.ProfileCheck;
import org.slush.dispatch.cluster.Profiles;
import org.slush.files.BadInputException;
import org.slush.workflow.api.Subcommand;
import org.slush.workflow.api.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code slush cluster}. */
@Plugin(type = Subcommand.class, name = "cluster")
@Command(
        name = "cluster",
        description = "Works with the profiles that say where to run.",
        subcommands = ClusterCommand.Test.class)
public final class ClusterCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) {
        throw new BadInputException("Use \"slush cluster test PROFILE\". Your profiles are read from "
                + Profiles.ofUser().file() + ".");
    }

    /** {@code slush cluster test}. */
    @Command(name = "test", description = "Says what is wrong with a profile. It submits no job.")
    public static final class Test implements Subcommand {
        @Parameters(paramLabel = "PROFILE", description = "The profile's name.")
        private String name;

        @Override
        public int run(Terminal terminal) throws InterruptedException {
            return ProfileCheck.run(Profiles.ofUser().named(name), terminal.out()) ? 0 : 1;
        }
    }
}
