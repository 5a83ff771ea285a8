package org.slush.solver.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slush.files.BadInputException;
import org.slush.solver.model.Formula;

class FormulaTest {
    private static final Map<String, Double> PARAMETERS = Map.of("g", -3.0, "e1", 5.0);

    private static Formula parse(String text) {
        return Formula.parse(text, PARAMETERS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/2; 0.5
            -2^2; -4
            2^-1; 0.5
            2^3^2; 512
            2^-x^2; 0.5
            2 * -3 - -1; -5
            2^-1 * 4; 2
            8 / 4 / 2; 1
            1 - 2 - 3; -4
            010 + .5 + 2. + 1E+1; 22.5
            g^2 + 2e1 + e1; 34
            -(x + y) * z + t; -5
            x < y && !(y < x) || 0; 1
            1 || 1 && 0; 1
            (x >= 1) + (x <= 1) + (x == 1) + (x != 1); 3
            if(x > y, 1/0, 7); 7
            min(4, y, z) + max(x, y) + hypot(2, 3, 6) + abs (g); 14
            sqrt(16) + log(exp(2)) + sin(pi / 2) + cos(0) + tan(pi / 4) + tanh(0); 9
            atan2(1, -1) / pi; 0.75
            erf(0.5); 0.5204998778130465
            erf(-3); -0.9999779095030014
            erf(5.9) + erf(40); 2
            """)
    void evaluates(String text, double expected) {
        assertThat(parse(text).at(1, 2, 3, 4)).isCloseTo(expected, within(4e-15));
        assertThat(Formula.parse(Expressions.substitute(text, PARAMETERS), Map.of()))
                .isEqualTo(parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0 < x < 1; cannot be chained
            2 x; Write * between
            2 (x); write * before
            10 mm; leave units out
            x > 1 and y > 1; &&
            x = 1; ==
            (1 + 2; ")" is missing
            1 +; a value is missing
            sine(x); Did you mean "sin"?
            if(x, 1); takes 3 arguments
            e2 + 1; Did you mean "e1"?
            2 * 0,5; with a point
            """)
    void explainsFaults(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void limitsDepthAndLength() {
        assertThatThrownBy(() -> parse("sin(".repeat(3000) + "x" + ")".repeat(3000)))
                .hasMessageContaining("250");
        assertThatThrownBy(() -> parse("max(" + "x,".repeat(5000) + "x)")).hasMessageContaining("250");
        assertThatThrownBy(() -> parse("1+".repeat(20_000) + "1")).hasMessageContaining("20000");
        assertThat(parse("(".repeat(5000) + "x" + ")".repeat(5000)).at(2, 0, 0, 0))
                .isEqualTo(2);
    }

    @Test
    void aWallsVelocityAndAccelerationAreExact() {
        Formula velocity = parse("14.5 * (cos(pi * t) - 1) + x").timeDerivative();
        assertThat(velocity.dependsOnPosition()).isFalse();
        assertThat(velocity.at(0, 0, 0, 0.5)).isCloseTo(-14.5 * Math.PI, within(1e-14));
        assertThat(velocity.timeDerivative().at(0, 0, 0, 0)).isCloseTo(-14.5 * Math.PI * Math.PI, within(1e-13));
        assertThat(parse("g * t^2").timeDerivative().timeDerivative().at(0, 0, 0, 0))
                .isEqualTo(-6);
        assertThat(parse("sqrt(x) * t").timeDerivative().timeDerivative().isZero())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(1 - 3 * t) * sqrt(t)",
                "exp(-t) / log(2 + t)",
                "erf(t^3) - tanh(x * t)",
                "tan(t) * sin(t) + cos(2 * t)",
                "t^t + 2^t",
                "hypot(t, x, t^2)",
                "atan2(t, 1 - t)",
                "min(t, t^2) + max(t, 3 * t)",
                "if(t > 0.1, t^2, t) * (t < 9)"
            })
    void derivativesMatchDifferences(String text) {
        Formula f = parse(text);
        for (int order = 1; order <= 2; order++) {
            double difference = (f.at(2, 0, 0, 0.7 + 1e-5) - f.at(2, 0, 0, 0.7 - 1e-5)) / 2e-5;
            f = f.timeDerivative();
            assertThat(f.at(2, 0, 0, 0.7)).isCloseTo(difference, within(1e-7));
            assertThat(f.atTime(0.7).at(2, 0, 0, 99)).isEqualTo(f.at(2, 0, 0, 0.7));
        }
    }

    @Test
    void randomTextIsReadOrRefused() {
        String[] words =
                "( ) ( ) , + - * / ^ < <= == && || ! 1 2.5 1e x t g pi sin if min . ; [ \" $ \0 \u00E4".split(" ");
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < Integer.getInteger("fuzz", 20_000); i++) {
            String text = random.ints(1 + random.nextInt(7), 0, words.length)
                    .mapToObj(word -> words[word] + (random.nextBoolean() ? " " : ""))
                    .collect(Collectors.joining());
            try {
                parse(text).timeDerivative().at(1, 2, 3, 4);
                read++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).doesNotContain("null", "Exception");
            } catch (RuntimeException e) {
                throw new AssertionError("Crashed on " + text, e);
            }
        }
        assertThat(read).isGreaterThan(100);
    }
}
