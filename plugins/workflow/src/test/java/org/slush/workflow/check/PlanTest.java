package org.slush.workflow.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.slush.workflow.Bench.REGISTRY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slush.files.BadInputException;
import org.slush.workflow.Bench;
import org.slush.workflow.graph.Node;
import org.slush.workflow.graph.Parameter;
import org.slush.workflow.graph.ParameterValues;
import org.slush.workflow.graph.Wire;
import org.slush.workflow.graph.Workflow;

class PlanTest {
    @TempDir
    Path scratch;

    @Test
    void reportsAllFaultsOfFormAndGraphAtOnceWithTheirLines() throws IOException {
        Bench bench = Bench.in(scratch, """
                format: 1
                parameters: {size: 1}
                nodes:
                  start:
                    type: Start
                    settings:
                      txet: a
                      text: $sise
                      seed: 1.5
                      file: ../shapes/shap.stl
                  work:
                    type: Work
                    settings: {factor: -1}
                  draw:
                    type: Draw
                    settings: {colour: bleu}
                  lonely: {type: Work, lable: x}
                  typo: {type: Strat}
                wires:
                  - start -> work
                  - start -> work
                  - start -> draw
                  - work.result -> draw
                  - wrok -> draw
                """);

        List<String> messages = catchThrowableOfType(BadInputException.class, bench::plan).problems().stream()
                .map(problem -> problem.line() + " "
                        + problem.message().replace(bench.shape().getParent() + "/", ""))
                .toList();

        assertThat(messages)
                .containsExactly(
                        "7 node \"start\", \"txet\": Start has no such setting. Did you mean \"text\"?",
                        "8 node \"start\", \"text\": the workflow has no parameter \"sise\". Did you mean \"size\"? For a dollar sign, write $$.",
                        "9 node \"start\", \"seed\": it needs a whole number, but is \"1.5\".",
                        "10 node \"start\", \"file\": shap.stl: there is no such file. Did you mean \"shape.stl\"?",
                        "13 node \"work\", \"factor\": it must not be negative.",
                        "16 node \"draw\", \"colour\": \"bleu\" is not a choice. Did you mean \"blue\"?",
                        "17 node \"lonely\" has no \"lable\" key. Did you mean \"label\"?",
                        "17 node \"lonely\", \"source\": this input (case) needs a wire, or a file name.",
                        "18 node \"typo\": no node \"Strat\" is installed. Did you mean \"Start\"?",
                        "21 node \"work\", \"source\": this input takes one wire, and has one already.",
                        "22 node \"draw\": \"start\" gives a case, but \"draw\" takes results.",
                        "23 node \"draw\": Work has no output \"result\". Did you mean \"results\"?",
                        "24 a wire names the node \"wrok\", which is not under \"nodes\". Did you mean \"work\"?");
    }

    @Test
    void saysWhyAnInstalledCommandIsNoNode() {
        assertThat(REGISTRY.whyMissing("Odd One")).contains("cannot be used", "java.lang.Thread");
    }

    @Test
    void namesTheNodesOfACycle() throws IOException {
        Bench bench = Bench.in(scratch, """
                format: 1
                nodes: {after: {type: x.X}, a: {type: x.X}, b: {type: x.X}, c: {type: x.X}}
                wires: [a -> b -> c -> a, c -> after]
                """);

        assertThatThrownBy(bench::plan).hasMessageContaining("the wires a -> b -> c -> a form a cycle");
    }

    @Test
    void saysWhyAWireCannotBeDrawn() throws IOException {
        Workflow workflow = Bench.in(scratch, Bench.CHAIN).plan().workflow().with(Node.of("other", "Work"));

        assertThat(workflow.wires())
                .map(Wire::toString)
                .containsExactly("start.built -> work.source", "work.results -> draw.runs");
        assertThat(Wiring.refusal(workflow, new Wire("other", "results", "draw", "runs"), REGISTRY))
                .isEmpty();
        assertThat(Wiring.refusal(workflow, new Wire("draw", "picture", "work", "source"), REGISTRY)
                        .orElseThrow())
                .contains("cycle");
        assertThat(Wiring.refusal(workflow, new Wire("draw", "picture", "other", "source"), REGISTRY))
                .contains("\"draw\" gives a picture, but \"other\" takes a case.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    sise=2         | no parameter "sise". Did you mean "size"?
                    work.facter=2  | Did you mean "work.factor"?
                    size=big       | needs a number, but is given "big"
                    size=NaN       | needs a number
                    size=1e999     | needs a number
                    size=0,5       | with a decimal point
                    work.needs=3e9 | needs a smaller number
                    work.noisy=ja  | needs true or false
                    start.text=    | needs a value
                    """)
    void refusesOverridesThatDoNotFit(String override, String message) throws IOException {
        Bench bench = Bench.in(scratch, Bench.CHAIN);

        assertThatThrownBy(() -> bench.plan(override))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLongSeedKeepsAllItsDigits() throws IOException {
        Plan plan = Bench.in(scratch, Bench.CHAIN).plan("start.seed=9007199254740993");

        assertThat(plan.steps().get(0).settings()).containsEntry("seed", "9007199254740993");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"$g^2|(-2)^2", "2*${g}x|2*-2x", "$$g costs $5|$g costs $5", "$t|$g\\1"})
    void substitutesParameters(String text, String expected) {
        ParameterValues values =
                new ParameterValues(List.of(new Parameter("g", "-2", ""), new Parameter("t", "$g\\1", "")));

        assertThat(values.substitute(text)).isEqualTo(expected);
    }
}
