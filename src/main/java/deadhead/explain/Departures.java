package deadhead.explain;

import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.relaxation.Inequality.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Says in a few words each how settings differ from their preset. */
public final class Departures {
    private final SettingsDraft settings;
    private final SettingsDraft preset;
    private final List<String> phrases = new ArrayList<>();

    private Departures(Settings settings) {
        this.settings = new SettingsDraft(settings);
        preset = new SettingsDraft(settings.preset().settings());
    }

    /** Empty when the settings are the preset's own. */
    public static List<String> of(Settings settings, Notation say) {
        Departures all = new Departures(settings);
        all.value(each -> each.order, order -> words(order).replace(' ', '-'));
        all.value(each -> each.ng, size -> "Δ = " + size);
        for (Family family : Family.SWITCHED) {
            all.flag(each -> each.cutFamilies.contains(family), CutWords.family(family) + " cuts");
        }
        all.value(each -> each.exactSeparation, where -> "exact separation: " + words(where));
        all.flag(each -> each.cutFirst, "cutting first");
        for (Rule rule : Rule.values()) {
            all.flag(each -> each.rules.contains(rule), words(rule) + " branching");
        }
        all.flag(each -> each.strongBranching, "strong branching");
        all.value(
                each -> each.candidates,
                count -> count == Settings.ALL_CANDIDATES ? "all candidates" : Notation.count(count, "candidate"));
        all.flag(each -> each.fullStrongBranching, "children solved to optimality");
        all.value(each -> each.criterion, criterion -> "scoring by the " + words(criterion));
        all.value(each -> each.targetFraction, fraction -> "target fraction " + fraction);
        all.value(each -> each.alpha, alpha -> "α = " + Notation.number(alpha));
        all.flag(each -> each.fixing, "fixing");
        all.flag(each -> each.stoppingRule, "stopping rule");
        all.flag(each -> each.roundBounds, "rounding of bounds");
        all.value(each -> each.stabilisation, Departures::stabilisation);
        all.value(each -> each.columns, most -> Notation.count(most, "column") + " an iteration");
        all.flag(each -> each.accelerated, "acceleration");
        all.flag(each -> each.dropTransitions, "arc elimination");
        all.flag(each -> each.enumeration, "route enumeration");
        all.flag(each -> each.diving, "diving");
        all.value(
                each -> each.heuristic,
                effort -> effort == Settings.Heuristic.NONE ? "no first routes" : "first routes by " + words(effort));
        all.flag(each -> each.routesFromColumns, "routes from columns");
        all.value(each -> each.upperBound, bound -> "upper bound " + say.cost(bound));
        all.value(each -> each.fleet.min(), least -> "at least " + Notation.count(least, "vehicle"));
        all.value(each -> each.fleet.max(), most -> "at most " + Notation.count(most, "vehicle"));
        all.value(each -> each.timeLimit, seconds -> "at most " + Notation.number(seconds) + " s");
        all.value(each -> each.nodeLimit, nodes -> "at most " + Notation.count(nodes, "node"));
        all.value(each -> each.memoryLimit, megabytes -> "at most " + megabytes + " MB");
        all.value(each -> each.threads, threads -> Notation.count(threads, "thread"));
        all.value(each -> each.seed, seed -> "seed " + seed);
        return all.phrases;
    }

    /** "best first" for BEST_FIRST. */
    public static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public static String stabilisation(Settings.Stabilisation duals) {
        return switch (duals) {
            case NONE -> "no stabilisation";
            case LATE_SMOOTHING -> "smoothing after 25 iterations";
            case SMOOTHING -> "dual smoothing";
            case CENTRAL -> "central duals";
            case BY_LOADS -> "smoothing, central on maps";
        };
    }

    private void flag(Function<SettingsDraft, Boolean> setting, String name) {
        value(setting, on -> (on ? "with " : "no ") + name);
    }

    private <T> void value(Function<SettingsDraft, T> setting, Function<T, String> phrase) {
        if (!setting.apply(settings).equals(setting.apply(preset))) {
            phrases.add(phrase.apply(setting.apply(settings)));
        }
    }
}
