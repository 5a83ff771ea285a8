package org.slush.app.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slush.solver.results.RunStatus;
import org.slush.testing.Program;
import org.slush.testing.Project;

/** Runs jobs through a real sshd and a real Slurm, in folders whose names would trip a careless script. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClusterTest {
    private static final String AWKWARD = "Jörg's \"runs\" $(touch trapped) `touch trapped` ; *";
    private static final String PROFILES = """
            hosts: {type: ssh, hosts: [one, two], network: lo, SITE, SSH}
            login: {type: slurm, host: one, nodes: 2, partition: main, wall_time: "1:00:00", network: lo, SITE, SSH}
            here: {type: slurm, nodes: 2, network: lo, SITE}
            held: {type: slurm, sbatch_options: [--hold], SITE}
            wrong-partition: {type: slurm, host: one, partition: "it's $HOME", SITE, SSH}
            wrong-host: {type: ssh, hosts: [one, nowhere], network: lo, SITE, SSH}
            wrong-java: {type: ssh, host: one, java: /no/java, SSH, FOLDER}
            wrong-setup: {type: ssh, host: one, setup: [no-such-module load java], SSH, FOLDER}
            """;
    private static final String WORKFLOW = """
            format: 1
            parameters: {profile: local}
            nodes:
              case: {type: Load Case, settings: {file: case.yaml}}
              solve: {type: Solve, settings: {ranks: 2, threads: 1, profile: $profile}}
            wires: [case -> solve]
            """;

    private TestCluster cluster;
    private Path home;
    private Path remote;
    private Program slush;
    private Run local;

    @BeforeAll
    void startCluster(@TempDir Path scratch) throws Exception {
        cluster = new TestCluster(Files.createDirectory(scratch.resolve("cluster")));
        cluster.start();
        home = Files.createDirectory(scratch.resolve("client " + AWKWARD));
        remote = scratch.resolve("remote %j " + AWKWARD);
        String site = "FOLDER, java: '" + Path.of(System.getProperty("java.home"), "bin", "java")
                + "', setup: ['echo chatter', 'export PATH=" + cluster.commands() + ":$PATH']";
        Path profiles = Files.writeString(
                scratch.resolve("profiles.yaml"),
                PROFILES.replace("SITE", site)
                        .replace("SSH", "ssh_options: [-F, '" + cluster.sshConfig() + "']")
                        .replace("FOLDER", "folder: '" + remote.toString().replace("'", "''") + "'"));
        slush = Program.slush().in(home).with("SLUSH_PROFILES", profiles.toString());
        Files.copy(Project.testData("cases/melting-grains.yaml"), home.resolve("case.yaml"));
        Files.writeString(home.resolve("flow.slush.yaml"), WORKFLOW);
        slush.run("run", "flow.slush.yaml", "--out", "local").succeeded();
        local = new Run(home.resolve("local/solve"));
    }

    @AfterEach
    void nothingIsLeftOnTheCluster() throws IOException {
        assertThat(cluster.slurm("squeue", "-h")).isEmpty();
        if (Files.exists(remote)) {
            try (Stream<Path> entries = Files.list(remote)) {
                assertThat(entries.map(entry -> entry.getFileName().toString()))
                        .allMatch(name -> name.matches("solver-\\p{XDigit}+\\.jar"));
            }
        }
    }

    @AfterAll
    void stopCluster() throws Exception {
        cluster.stop();
    }

    @Test
    void aWorkflowOnTwoHostsGivesTheLocalResult() throws IOException {
        slush.run("run", "flow.slush.yaml", "--out", "hosts", "--set", "profile=hosts")
                .succeeded();
        new Run(home.resolve("hosts/solve")).assertSameOutputAs(local);
    }

    @Test
    void aWorkflowPicksUpItsSlurmJobAfterTheClientWasKilledAndTheConnectionLost() throws Exception {
        Object[] command = {"run", "flow.slush.yaml", "--out", "login", "--set", "profile=login"};
        Run run = new Run(home.resolve("login/solve"));
        // With the partition down the job waits, however quick this machine is.
        cluster.slurm("scontrol", "update", "partition=main", "state=down");
        try (Client first = Client.start(slush, command)) {
            Await.until(
                    "the job is queued", () -> !cluster.slurm("squeue", "-h").isEmpty());
            first.kill();
        }
        List<String> jobs = allJobs();
        assertThat(slush.run("status", "login").succeeded().out()).contains("solve: running: Slurm job", "pending");
        try (Client second = Client.start(slush, command)) {
            Await.until("the client shows the queue", () -> second.output().contains("pending"));
            cluster.disconnect();
            Await.until("the client notices", () -> second.output().contains("Lost touch"));
            cluster.slurm("scontrol", "update", "partition=main", "state=up");
            cluster.connect();
            second.ended(0);
        }
        assertThat(allJobs()).isSubsetOf(jobs);
        assertThat(cluster.slurm("squeue", "-h", "-t", "all", "-o", "%j %N")).contains("n[1-2]");
        run.assertSameOutputAs(local);
    }

    @Test
    void aRunMovesFromHereToTheClusterAndStatusFetchesIt() throws Exception {
        slush.run("solve", "case.yaml", "--out", "moved", "--ranks", 2, "--steps", 37)
                .succeeded();
        slush.run("solve", "case.yaml", "--out", "moved", "--resume", "--on", "here", "--detach")
                .succeeded();
        Await.until("the job ends", () -> cluster.slurm("squeue", "-h").isEmpty());
        assertThat(slush.run("status", "moved").succeeded().out()).startsWith("finished");
        new Run(home.resolve("moved")).assertSameOutputAs(local);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hosts", "login"})
    void aJobOutlivesItsClientAndCancellingLeavesACheckpointAndNoProcess(String profile) throws Exception {
        Run run = new Run(home.resolve("cancelled-" + profile));
        String launch;
        try (Client client = endless(run, profile)) {
            launch = run.awaitSteps(client);
            client.process().destroy();
            assertThat(client.ended(1)).contains("The job goes on");
        }
        assertThat(Run.rank(launch, 1).isAlive()).isTrue();
        assertThat(slush.run("cancel", run.folder()).succeeded().out()).startsWith("stopped: Cancelled");
        assertThat(Run.processesOf(launch)).isEmpty();
        assertThat(run.checkpoints()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hosts", "here"})
    void aKilledRankEndsTheOthersAndIsNamed(String profile) throws Exception {
        Run run = new Run(home.resolve("killed-" + profile));
        try (Client client = endless(run, profile)) {
            String launch = run.awaitSteps(client);
            Run.rank(launch, 1).destroyForcibly();
            assertThat(client.ended(1)).contains("Rank 1 was killed by SIGKILL");
            assertThat(Run.processesOf(launch)).isEmpty();
        }
        assertThat(run.summary().status()).isEqualTo(RunStatus.FAILED);
    }

    /** The first is the signal that Slurm sends ahead of the time limit. */
    @ParameterizedTest
    @CsvSource({"--batch --signal=USR1, ahead of the job's time limit", "--quiet, Stopped by a signal"})
    void slurmsSignalsBringACheckpoint(String options, String reason) throws Exception {
        Run run = new Run(home.resolve(reason));
        try (Client client = endless(run, "here")) {
            run.awaitSteps(client);
            String arguments = options + " " + cluster.slurm("squeue", "-h", "-o", "%i");
            cluster.slurm("scancel", (Object[]) arguments.split(" "));
            assertThat(client.ended(1)).contains(reason);
        }
        assertThat(run.checkpoints()).hasSize(1);
    }

    @Test
    void aQueuedJobIsWithdrawnAndNotReplacedBehindItsBack() {
        slush.run("solve", "case.yaml", "--out", "held", "--on", "held", "--detach")
                .succeeded();
        assertThat(slush.run("solve", "case.yaml", "--out", "held", "--force")
                        .ended(2)
                        .err())
                .contains("slush cancel");
        assertThat(slush.run("cancel", "held").succeeded().out()).startsWith("stopped");
    }

    @Test
    void aRejectedSubmissionSaysWhy() throws IOException {
        assertThat(slush.run("solve", "case.yaml", "--out", "rejected", "--on", "wrong-partition")
                        .ended(1)
                        .err())
                .contains("Slurm refused the job", "invalid partition specified: it's $HOME")
                .doesNotContain("Exception");
        assertThat(new Run(home.resolve("rejected")).summary().status()).isEqualTo(RunStatus.FAILED);
    }

    @Test
    void aHostThatCannotBeReachedLeavesNoRankOnTheOthers() throws Exception {
        assertThat(slush.run("solve", "case.yaml", "--out", "half", "--on", "wrong-host")
                        .ended(1)
                        .err())
                .contains("Cannot reach nowhere");
        Await.until("rank 0 is gone", () -> ProcessHandle.allProcesses().noneMatch(this::worksOnTheCluster));
    }

    @Test
    void clusterTestSaysWhatIsWrong() {
        assertThat(test("hosts", 0)).contains("two shares the folder");
        assertThat(test("login", 0)).contains("Slurm would take a job");
        assertThat(test("wrong-partition", 1)).contains("FAILED", "invalid partition");
        assertThat(test("wrong-java", 1)).contains("Java was not found as \"/no/java\"");
        assertThat(test("wrong-setup", 1)).contains("This set-up line failed: no-such-module load java");
    }

    private String test(String profile, int status) {
        return slush.run("cluster", "test", profile).ended(status).out();
    }

    private boolean worksOnTheCluster(ProcessHandle process) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/cwd"))
                    .startsWith(remote);
        } catch (IOException ended) {
            return false;
        }
    }

    private Client endless(Run run, String profile) throws IOException {
        return Client.start(slush, "solve", "case.yaml", "--set", "end=1e6", "--out", run.folder(), "--on", profile);
    }

    private List<String> allJobs() {
        return cluster.slurm("squeue", "-h", "-t", "all", "-o", "%i").lines().toList();
    }
}
