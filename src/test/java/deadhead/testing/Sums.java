package deadhead.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds each calculation in a text, and redoes it from the printed numbers alone. */
public final class Sums {
    private static final Pattern EQUATION =
            Pattern.compile("(?<![\\w.])([−(⌊⌈]*\\d[\\d. +−·/()⌊⌋⌈⌉√]*) ([=≈]) (−?\\d+(?:\\.\\d+)?)");

    private final String text;
    private int at;

    private Sums(String text) {
        this.text = text.replace(" ", "") + "$";
    }

    /** An equation, and whether its sign is the right one: = where it is exact, and ≈ where it is only close. */
    public record Sum(String text, boolean exact, boolean right) {}

    public static List<Sum> in(String text) {
        String bare =
                text.replace('\u00a0', ' ').replaceAll(" \\[[^]]*]| (served|before|its own)\\b|\\bdeadheading ", "");
        List<Sum> sums = new ArrayList<>();
        Matcher match = EQUATION.matcher(bare);
        for (int from = 0; match.find(from); from = match.start(3)) {
            Sums parser = new Sums(match.group(1));
            // A name such as z(2–3) or node 4 is no calculation.
            if (match.group(1).matches(".*\\d.*[+−·/].*\\d.*")
                    && !bare.substring(0, match.start()).matches("(?s).*[+−·/] ?")) {
                BigDecimal off = parser.sum()
                        .subtract(new BigDecimal(match.group(3).replace('−', '-')))
                        .abs();
                boolean exact = off.doubleValue() < 1e-20;
                boolean close = off.doubleValue() <= (match.group(1).contains("⌊") ? 1 : 0.2);
                sums.add(new Sum(match.group(), exact, match.group(2).equals("=") ? exact : !exact && close));
            }
        }
        return sums;
    }

    private boolean take(char sign) {
        boolean found = text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private BigDecimal sum() {
        BigDecimal value = product();
        while (text.charAt(at) == '+' || text.charAt(at) == '−') {
            value = text.charAt(at++) == '+' ? value.add(product()) : value.subtract(product());
        }
        return value;
    }

    private BigDecimal product() {
        BigDecimal value = factor();
        while (text.charAt(at) == '·' || text.charAt(at) == '/') {
            value = text.charAt(at++) == '·'
                    ? value.multiply(factor())
                    : value.divide(factor(), MathContext.DECIMAL128);
        }
        return value;
    }

    private BigDecimal factor() {
        if (take('−')) {
            return factor().negate();
        }
        if (take('√')) {
            return factor().sqrt(MathContext.DECIMAL128);
        }
        if (take('(') || take('⌊') || take('⌈')) {
            BigDecimal inside = sum();
            return take(')')
                    ? inside
                    : inside.setScale(0, text.charAt(at++) == '⌋' ? RoundingMode.FLOOR : RoundingMode.CEILING);
        }
        int start = at;
        while (Character.isDigit(text.charAt(at)) || text.charAt(at) == '.') {
            at++;
        }
        return new BigDecimal(text.substring(start, at));
    }
}
