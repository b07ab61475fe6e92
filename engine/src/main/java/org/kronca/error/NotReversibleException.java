package org.kronca.error;

import java.math.BigInteger;

/** The question needs an inverse, and the rule has none. */
public final class NotReversibleException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    /** For a rule with that nullity. */
    public NotReversibleException(BigInteger nullity) {
        super("The rule is not reversible, so it has no inverse: its nullity is " + nullity + ".");
    }
}
