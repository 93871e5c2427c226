package deadhead.lp;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The part of highs_c_api.h that we use. HighsInt is 32 bits in this build. */
final class HighsApi {
    static final int ERROR = -1;
    static final int MODEL_EMPTY = 6;
    static final int OPTIMAL = 7;
    static final int INFEASIBLE = 8;
    static final int SIMPLEX_INTERRUPT = 1;
    static final int MIP_INTERRUPT = 6;
    static final int FEASIBLE_POINT = 2;

    private static boolean loaded;

    private HighsApi() {}

    static synchronized void load() {
        if (!loaded) {
            try {
                Native.register(HighsApi.class, HighsLibrary.open());
            } catch (IOException | LinkageError e) {
                throw new LpException("the LP solver HiGHS could not be loaded: " + e.getMessage(), e);
            }
            loaded = true;
        }
    }

    /** HighsCCallbackType. The first field of {@code answer} is the flag that interrupts. */
    interface Poll extends Callback {
        void invoke(int type, Pointer message, Pointer progress, Pointer answer, Pointer user);
    }

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    static native int Highs_run(Pointer highs);

    static native int Highs_clearSolver(Pointer highs);

    static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

    static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

    static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

    static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    static native int Highs_setCallback(Pointer highs, Poll callback, @Nullable Pointer user);

    static native int Highs_startCallback(Pointer highs, int type);

    static native int Highs_addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int nonzeros,
            int[] starts,
            int[] indices,
            double[] values);

    static native int Highs_addCols(
            Pointer highs,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            int nonzeros,
            int[] starts,
            int[] indices,
            double[] values);

    static native int Highs_deleteColsBySet(Pointer highs, int count, int[] set);

    static native int Highs_deleteRowsBySet(Pointer highs, int count, int[] set);

    static native int Highs_changeColBounds(Pointer highs, int column, double lower, double upper);

    static native int Highs_changeColCost(Pointer highs, int column, double cost);

    static native int Highs_changeColIntegrality(Pointer highs, int column, int integrality);

    static native int Highs_getNumCol(Pointer highs);

    static native int Highs_getNumRow(Pointer highs);

    static native int Highs_getNumNz(Pointer highs);

    static native int Highs_getColsByRange(
            Pointer highs,
            int from,
            int to,
            int[] count,
            double[] costs,
            double[] lower,
            double[] upper,
            int[] nonzeros,
            int[] starts,
            int[] indices,
            double[] values);

    static native int Highs_getRowsByRange(
            Pointer highs,
            int from,
            int to,
            int[] count,
            double[] lower,
            double[] upper,
            int[] nonzeros,
            int @Nullable [] starts,
            int @Nullable [] indices,
            double @Nullable [] values);

    static native int Highs_getModelStatus(Pointer highs);

    static native double Highs_getObjectiveValue(Pointer highs);

    static native int Highs_getSolution(
            Pointer highs,
            double[] columnValues,
            double @Nullable [] columnDuals,
            double @Nullable [] rowValues,
            double @Nullable [] rowDuals);

    static native int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_setBasis(Pointer highs, int[] columns, int[] rows);
}
