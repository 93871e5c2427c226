package deadhead.explain;

import deadhead.trace.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Says in a few words each how settings differ from their preset. */
public final class Departures {
    private final Settings settings;
    private final Settings preset;
    private final List<String> phrases = new ArrayList<>();

    private Departures(Settings settings) {
        this.settings = settings;
        preset = settings.preset().settings();
    }

    /** Empty when the settings are the preset's own. */
    public static List<String> of(Settings settings, Notation say) {
        Departures all = new Departures(settings);
        all.value(Settings::order, order -> words(order).replace(' ', '-'));
        all.value(Settings::ng, size -> "Δ = " + size);
        all.flag(Settings::oddCuts, "odd cuts");
        all.flag(Settings::capacityCuts, "capacity cuts");
        all.flag(Settings::liftedCuts, "lifted cuts");
        all.flag(Settings::subsetRows, "subset rows");
        all.value(Settings::exactSeparation, where -> "exact separation: " + words(where));
        all.flag(Settings::cutFirst, "cutting first");
        for (Settings.Rule rule : Settings.Rule.values()) {
            all.flag(each -> each.rules().contains(rule), words(rule) + " branching");
        }
        all.flag(Settings::strongBranching, "strong branching");
        all.value(Settings::candidates, count -> Notation.count(count, "candidate"));
        all.value(Settings::alpha, alpha -> "α = " + Notation.number(alpha));
        all.flag(Settings::fixing, "fixing");
        all.flag(Settings::stoppingRule, "stopping rule");
        all.flag(Settings::roundBounds, "rounding of bounds");
        all.flag(Settings::shortcuts, "shortcuts");
        all.flag(Settings::dropTransitions, "dropping of transitions");
        all.value(Settings::heuristic, effort -> "heuristic: " + words(effort));
        all.flag(Settings::routesFromColumns, "routes from columns");
        all.value(Settings::upperBound, bound -> "upper bound " + say.cost(bound));
        all.value(each -> each.fleet().min(), least -> "at least " + Notation.count(least, "vehicle"));
        all.value(each -> each.fleet().max(), most -> "at most " + Notation.count(most, "vehicle"));
        all.value(Settings::timeLimit, seconds -> "at most " + Notation.number(seconds) + " s");
        all.value(Settings::nodeLimit, nodes -> "at most " + Notation.count(nodes, "node"));
        all.value(Settings::memoryLimit, megabytes -> "at most " + megabytes + " MB");
        all.value(Settings::threads, threads -> Notation.count(threads, "thread"));
        all.value(Settings::seed, seed -> "seed " + seed);
        return all.phrases;
    }

    /** "best first" for BEST_FIRST. */
    public static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private void flag(Function<Settings, Boolean> setting, String name) {
        value(setting, on -> (on ? "with " : "no ") + name);
    }

    private <T> void value(Function<Settings, T> setting, Function<T, String> phrase) {
        if (!setting.apply(settings).equals(setting.apply(preset))) {
            phrases.add(phrase.apply(setting.apply(settings)));
        }
    }
}
