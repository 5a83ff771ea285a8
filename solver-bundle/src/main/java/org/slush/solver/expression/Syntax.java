package org.slush.solver.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operator.Associativity;
import org.scijava.parsington.Operators;
import org.scijava.parsington.ParseOperation;
import org.slush.files.BadInputException;
import org.slush.files.Suggestions;

/** Our grammar on Parsington: turns text into tokens in postfix order. */
final class Syntax {
    static final Map<String, BinaryOperation> INFIX = Map.ofEntries(
            Map.entry("^", BinaryOperation.POWER),
            Map.entry("**", BinaryOperation.POWER),
            Map.entry("*", BinaryOperation.MULTIPLY),
            Map.entry("/", BinaryOperation.DIVIDE),
            Map.entry("+", BinaryOperation.ADD),
            Map.entry("-", BinaryOperation.SUBTRACT),
            Map.entry("<", BinaryOperation.LESS),
            Map.entry("<=", BinaryOperation.AT_MOST),
            Map.entry(">", BinaryOperation.GREATER),
            Map.entry(">=", BinaryOperation.AT_LEAST),
            Map.entry("==", BinaryOperation.EQUAL),
            Map.entry("!=", BinaryOperation.UNEQUAL),
            Map.entry("&&", BinaryOperation.AND),
            Map.entry("||", BinaryOperation.OR));

    static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

    /** Signs share the power's precedence and both bind to the right, so that -2^2 is -4 and 2^-1 is 0.5. */
    private static final int SIGN_AND_POWER = 7;

    private static final Pattern POSITION = Pattern.compile("at index (\\d+)");

    private Syntax() {}

    static List<Object> postfix(String text) {
        List<Operator> operators = new ArrayList<>(List.of(Operators.PARENS));
        for (String sign : List.of("-", "+", "!")) {
            operators.add(new Operator(sign, 1, Associativity.RIGHT, SIGN_AND_POWER));
        }
        INFIX.forEach((token, operation) -> operators.add(new Operator(
                token,
                2,
                operation == BinaryOperation.POWER ? Associativity.RIGHT : Associativity.LEFT,
                precedence(operation))));
        long unclosed = text.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
        if (unclosed != 0) {
            throw new BadInputException("a \"" + (unclosed > 0 ? ')' : '(') + "\" is missing."
                    + (unclosed > 0 ? " Inside [ ] or { }, put a formula with commas in quotes." : ""));
        }
        try {
            return new ExpressionParser(operators, ",", "\0", DecimalsOnly::new).parsePostfix(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(explain(text, String.valueOf(e.getMessage())));
        }
    }

    private static int precedence(BinaryOperation operation) {
        return switch (operation) {
            case POWER -> SIGN_AND_POWER;
            case MULTIPLY, DIVIDE -> 6;
            case ADD, SUBTRACT -> 5;
            case EQUAL, UNEQUAL -> 3;
            case AND -> 2;
            case OR -> 1;
            default -> 4;
        };
    }

    private static String explain(String text, String complaint) {
        Matcher position = POSITION.matcher(complaint);
        int index = position.find() ? Math.min(Integer.parseInt(position.group(1)), text.length()) : 0;
        String rest = text.substring(index).strip();
        if (complaint.toLowerCase(Locale.ROOT).contains("separator") && text.matches("(?s).*\\d,\\d.*")) {
            return "write decimal numbers with a point, not a comma.";
        }
        if (rest.isEmpty()) {
            return "check its brackets and commas.";
        }
        String remedy = "";
        if (rest.matches("(?s)(and|or|not)\\b.*|[&|].*")) {
            remedy = " Join conditions with && or ||.";
        } else if (rest.startsWith("=")) {
            remedy = " Compare with ==, <= or >=.";
        } else if (Character.isLetterOrDigit(rest.charAt(0))) {
            remedy = " Write * between factors, and leave units out.";
        }
        return "it cannot be read from " + Suggestions.quote(rest) + " on." + remedy;
    }

    /** Parsington would read 010 as octal, 1f as a float, and a sign as part of the number. */
    private static final class DecimalsOnly extends ParseOperation {
        DecimalsOnly(ExpressionParser parser, String expression) {
            super(parser, expression);
        }

        @Override
        protected @Nullable Object parseLiteral() {
            Matcher number = NUMBER.matcher(expression).region(pos.get(), expression.length());
            if (infix || !number.lookingAt()) {
                return null;
            }
            pos.set(number.end());
            return Double.valueOf(number.group());
        }
    }
}
