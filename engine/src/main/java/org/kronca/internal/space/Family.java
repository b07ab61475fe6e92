package org.kronca.internal.space;

import java.math.BigInteger;
import java.util.List;
import org.kronca.rule.Axis;
import org.kronca.rule.Rule;

/**
 * Rules that differ only in the centre. Their ids count up with the centre's place among the centres.
 *
 * @param ruleId of the first rule
 * @param classId of the first rule's class: the least id of a rule in it
 * @param copies how many rules each of these stands for
 */
public record Family(Box box, List<Axis> axes, Choices centers, long ruleId, long classId, BigInteger copies) {
    /** One rule in a class of its own. */
    static Family of(Rule rule, long id) {
        return new Family(Box.of(rule), rule.axes(), Choices.of(rule.center()), id, id, BigInteger.ONE);
    }

    public Rule rule(long index) {
        return new Rule(box.p(), (int) centers.get(index), axes);
    }
}
