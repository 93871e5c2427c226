package deadhead.lab.check;

import deadhead.lab.Program;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.trace.Settings;
import org.jspecify.annotations.Nullable;

/** Tries a student's answer on one town. */
interface TownCheck {
    /** The chapter's search on one thread, with nothing that a check has no use for. */
    Settings PLAIN = Settings.textbook().with(draft -> {
        draft.threads = 1;
        draft.heuristic = Settings.Heuristic.NONE;
        draft.exactSeparation = Settings.ExactSeparation.NEVER;
        draft.strongBranching = false;
        draft.fixing = false;
    });

    /** With more vehicles than the demand needs, the fleet's dual is seldom 0, so that a mistake with it shows. */
    static Settings withSpareVehicles(Instance town) {
        int least = Math.min(town.requiredEdges().size(), Fleet.FREE.on(town).min() + 1);
        return PLAIN.with(draft -> draft.fleet = new Fleet(least, Fleet.UNLIMITED));
    }

    Score on(Instance town, Program program);

    /** What an answer earned on a town, of what it could. A town that asks nothing worth asking has nothing possible. */
    record Score(double earned, double possible, @Nullable Failure failure) {
        static final Score UNTELLING = new Score(0, 0, null);

        static Score of(Attempt attempt, boolean telling) {
            return attempt.failure()
                    .map(failure -> new Score(0, 1, failure))
                    .orElse(telling ? new Score(1, 1, null) : UNTELLING);
        }
    }
}
