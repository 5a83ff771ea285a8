package org.slush.solver.expression;

import org.slush.solver.expression.Expression.Binary;
import org.slush.solver.expression.Expression.Constant;

/** The operators and functions of two arguments. True is 1 and false is 0. */
public enum BinaryOperation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    UNEQUAL,
    AND,
    OR,
    MIN,
    MAX,
    HYPOT,
    ATAN2;

    /** The relative difference below which two values tie. */
    static final double ROUND_OFF = 1e-11;

    /** Builds the node, without the work that numbers among its arguments make needless. */
    Expression of(Expression left, Expression right) {
        if (left instanceof Constant a && right instanceof Constant b) {
            return new Constant(apply(a.value(), b.value()));
        }
        if ((this == MULTIPLY && (is(left, 0) || is(right, 0))) || (this == DIVIDE && is(left, 0))) {
            return new Constant(0);
        }
        if (((this == ADD || this == SUBTRACT) && is(right, 0))
                || ((this == MULTIPLY || this == DIVIDE || this == POWER) && is(right, 1))) {
            return left;
        }
        if ((this == ADD && is(left, 0)) || (this == MULTIPLY && is(left, 1))) {
            return right;
        }
        return new Binary(this, left, right);
    }

    static boolean is(Expression expression, double value) {
        return expression instanceof Constant constant && constant.value() == value;
    }

    boolean isComparison() {
        return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
    }

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> b == 2 ? a * a : StrictMath.pow(a, b);
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case OR -> a != 0 || b != 0 ? 1 : 0;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case HYPOT -> StrictMath.hypot(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
        };
    }

    double applyWithExactTies(double a, double b) {
        if (this == ADD) {
            return tie(a, -b) ? 0 : a + b;
        }
        return (this == SUBTRACT || isComparison()) && tie(a, b) ? apply(a, a) : apply(a, b);
    }

    private static boolean tie(double a, double b) {
        return Math.abs(a - b) < ROUND_OFF * Math.abs(a);
    }
}
