package org.slush.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlTest {
    private static YamlNode parse(String text) {
        return Yaml.parse(text, "f.yaml");
    }

    @Test
    void keepsLinesAndFollowsAliases() {
        YamlMap root = (YamlMap) parse("a: &base {x: 1, y: 2}\n\nb:\n  <<: *base\n  y: 3\n");
        assertThat(root.entries().get(1).line()).isEqualTo(3);
        assertThat(Yaml.inline(root)).isEqualTo("{a: {x: 1, y: 2}, b: {y: 3, x: 1}}");
    }

    @Test
    void explainsFaults() {
        assertThatThrownBy(() -> parse("a: 1\nb: 2\na: 3\nb: 4\n"))
                .hasMessageContainingAll("f.yaml:3", "line 1", "f.yaml:4");
        assertThatThrownBy(() -> parse("a:\n\tb: 1\n")).hasMessageContainingAll("f.yaml:2", "tabs");
        assertThatThrownBy(() -> parse("a: [1, 2\nb: 3\n")).hasMessageContaining("from line 1");
        assertThatThrownBy(() -> parse("a: \"C:\\scans\\a.stl\"\n")).hasMessageContaining("single quotes");
        assertThatThrownBy(() -> parse("a: 1\n---\na: 2\n")).hasMessageContaining("second document");
        assertThatThrownBy(() -> parse("a: 1\nb: \u0001\n")).hasMessageContaining("f.yaml:2");
    }

    @Test
    void limitsNestingAliasesAndSize() {
        assertThatThrownBy(() -> parse("[".repeat(5000) + "]".repeat(5000))).hasMessageContaining("100 levels");
        StringBuilder doubling = new StringBuilder("k0: &a0 [1, 1]\n");
        for (int i = 1; i < 40; i++) {
            doubling.append("k" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThatThrownBy(() -> parse(doubling.toString())).hasMessageContaining("1,000,000 values");
        assertThatThrownBy(() -> parse("a: &a [*a]")).hasMessageContaining("no anchor");
        assertThatThrownBy(() -> parse("#".repeat(Yaml.MOST_BYTES + 1))).hasMessageContaining("8 MB");
    }

    @Property(seed = "1", tries = 1000)
    void anyTextSurvivesWritingAndReading(@ForAll @StringLength(max = 12) String text) {
        assertSurvives(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "~",
                "a: b",
                "- a",
                "#",
                " a ",
                "x-",
                "if(a, b)",
                "a\nb\n",
                "a \n b",
                "*a",
                "!x",
                "<<",
                "\uD83D\uDE00",
                "'",
                "a\n\n b"
            })
    void awkwardTextSurvivesWritingAndReading(String text) {
        assertSurvives(text);
    }

    private static void assertSurvives(String text) {
        YamlMap tree = YamlMap.empty()
                .with("k", text)
                .with("l", YamlMap.empty().with(text, YamlList.of(List.of(YamlScalar.of(text)))));
        for (String written : List.of(Yaml.write(tree), Yaml.inline(tree))) {
            YamlMap read = (YamlMap) parse(written);
            YamlScalar value = (YamlScalar) read.get("k").orElseThrow();
            assertThat(value.text()).isEqualTo(text);
            assertThat(value.isNull()).isFalse();
            assertThat(((YamlMap) read.get("l").orElseThrow()).keys()).containsExactly(text);
        }
        assertThat(Yaml.inline(tree)).doesNotContain("\n");
    }
}
