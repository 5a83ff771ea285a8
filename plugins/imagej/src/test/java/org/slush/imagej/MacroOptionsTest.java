package org.slush.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.slush.files.BadInputException;

class MacroOptionsTest {
    @Test
    void readsWhatImageJUsersWrite() {
        assertThat(MacroOptions.parse("shape=[{box: {min: [0, 0], name=x}}] name=Jörg's  slip title='a ] b' none= ")
                        .values())
                .isEqualTo(Map.of(
                        "shape", "{box: {min: [0, 0], name=x}}",
                        "name", "Jörg's",
                        "slip", "true",
                        "title", "a ] b",
                        "none", ""));
    }

    @Test
    void keysMayBeInLowerCaseButNotMisspelt() {
        assertThat(MacroOptions.parse("soundspeed=3").resolve(List.of("soundSpeed")))
                .isEqualTo(Map.of("soundSpeed", "3"));
        assertThatThrownBy(() -> MacroOptions.parse("rank=3").resolve(List.of("ranks")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("\"ranks\"");
    }

    @Test
    void anUnclosedValueNamesItsKey() {
        assertThatThrownBy(() -> MacroOptions.parse("min=[0, 0 max=1")).hasMessageContaining("\"min\"");
    }

    @Property(seed = "6", tries = 500)
    void whatIsRecordedIsReplayed(
            @ForAll @StringLength(max = 8) @Chars({'a', ' ', '[', ']', '\'', '=', '&', '\n'}) String first,
            @ForAll @StringLength(max = 8) @Chars({'b', ' ', '[', ']', '\'', '='}) String second) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("a", first);
        values.put("b", second);
        assertThat(MacroOptions.parse(new MacroOptions(values).text()).values()).isEqualTo(values);
    }

    @Property(seed = "6", tries = 500)
    void anyTextIsReadOrRefusedAsBadInput(
            @ForAll @StringLength(max = 14) @Chars({'a', ' ', '[', ']', '\'', '=', '&'}) String text) {
        try {
            assertThat(MacroOptions.parse(text).values().isEmpty()).isEqualTo(text.isBlank());
        } catch (BadInputException refused) {
            assertThat(refused.problems()).hasSize(1);
        }
    }
}
