package org.slush.solver.expression;

import org.slush.solver.expression.Expression.Constant;
import org.slush.solver.expression.Expression.Unary;

/** The operators and functions of one argument. */
public enum UnaryOperation {
    NEGATE,
    NOT,
    ABS,
    SQRT,
    EXP,
    LOG,
    ERF,
    SIN,
    COS,
    TAN,
    TANH;

    /** Builds the node, or its value if the argument is a number. */
    Expression of(Expression argument) {
        return argument instanceof Constant constant
                ? new Constant(apply(constant.value()))
                : new Unary(this, argument);
    }

    double apply(double a) {
        return switch (this) {
            case NEGATE -> 0 - a;
            case NOT -> a == 0 ? 1 : 0;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case ERF -> erf(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case TANH -> StrictMath.tanh(a);
        };
    }

    double applyWithExactTies(double a) {
        double value = apply(a);
        boolean hasRoots = this == SIN || this == COS || this == TAN || this == LOG;
        return hasRoots && Math.abs(value) < BinaryOperation.ROUND_OFF * Math.min(Math.abs(a), 1e3) ? 0 : value;
    }

    /** erf x = 2 / sqrt(pi) exp(-x^2) sum 2^n x^(2n+1) / (2n+1)!!, whose terms have one sign and so never cancel. */
    private static double erf(double x) {
        if (Math.abs(x) >= 6) {
            return Math.signum(x);
        }
        double term = x;
        double sum = x;
        for (int n = 1; Math.abs(term) > 1e-17 * Math.abs(sum); n++) {
            term *= 2 * x * x / (2 * n + 1);
            sum += term;
        }
        return Math.max(-1, Math.min(1, 2 / Math.sqrt(Math.PI) * StrictMath.exp(-x * x) * sum));
    }
}
