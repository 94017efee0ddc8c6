package org.heliotrope.io.sinex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.BandMatrix;

/** The block SOLUTION/MATRIX_ESTIMATE. It is symmetric, so either triangle reads the same, and what it leaves out is zero. */
final class Matrix {
    /** As many observations may be correlated with each other. */
    static final int MOST_PARAMETERS = 6000;

    private static final int MOST_TO_INVERT = 1500;
    private static final int VALUES_IN_A_LINE = 3;
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private enum Kind {
        COVA,
        /** Correlations, with the standard deviations on the diagonal. */
        CORR,
        /** The inverse of the covariance. */
        INFO
    }

    private final Origin origin;
    private final Kind kind;
    private final IntPredicate isWanted;
    /** For each parameter that is kept, its row in the lower triangle. */
    private final Map<Integer, Integer> slots = new HashMap<>();

    private final List<double[]> rows = new ArrayList<>();

    /** @param isWanted by a parameter's index. An information matrix keeps all, since each has a part in its inverse. */
    Matrix(String title, IntPredicate isWanted, Origin origin) throws InputException {
        this.origin = origin;
        String last = title.substring(title.lastIndexOf(' ') + 1);
        try {
            kind = Kind.valueOf(last);
        } catch (IllegalArgumentException unknown) {
            throw Code.BAD_INPUT.worded("matrix-kind").refusal(origin, last);
        }
        this.isWanted = kind == Kind.INFO ? any -> true : isWanted;
    }

    void read(String line, Origin place) throws InputException {
        String[] words = BLANKS.split(line.strip());
        if (words.length < 3 || words.length > 2 + VALUES_IN_A_LINE) {
            throw Code.BAD_INPUT.worded("matrix-line").refusal(place);
        }
        try {
            int row = Integer.parseInt(words[0]);
            int column = Integer.parseInt(words[1]);
            for (int word = 2; word < words.length; word++, column++) {
                double value = Estimate.number(words[word]);
                // Some programs fill a line with zeros beyond the diagonal.
                if (value != 0 && isWanted.test(row) && isWanted.test(column)) {
                    int i = slot(row);
                    int j = slot(column);
                    rows.get(Math.max(i, j))[Math.min(i, j)] = value;
                }
            }
        } catch (NumberFormatException garbled) {
            throw Code.BAD_INPUT.worded("matrix-line").refusal(place);
        }
    }

    /** The covariance of these parameters, in their order. */
    BandMatrix covariance(List<Estimate> parameters) throws InputException {
        if (parameters.size() > MOST_PARAMETERS) {
            throw Code.TOO_LARGE.refusal(origin, MOST_PARAMETERS);
        }
        if (kind == Kind.INFO) {
            invert();
        }
        int size = parameters.size();
        int[] at = new int[size];
        double[] scales = new double[size];
        for (int i = 0; i < size; i++) {
            at[i] = slots.getOrDefault(parameters.get(i).index(), -1);
            double diagonal = entry(at[i], at[i]);
            scales[i] = diagonal == 1 ? parameters.get(i).sigma() : diagonal;
        }
        if (kind != Kind.CORR) {
            return BandMatrix.of(size, size - 1, (i, j) -> entry(at[i], at[j]));
        }
        return BandMatrix.of(size, size - 1, (i, j) -> scales[i] * scales[j] * (i.equals(j) ? 1 : entry(at[i], at[j])));
    }

    private double entry(int i, int j) {
        return i < 0 || j < 0 ? 0 : rows.get(Math.max(i, j))[Math.min(i, j)];
    }

    private int slot(int index) throws InputException {
        int slot = slots.getOrDefault(index, rows.size());
        if (slot == rows.size()) {
            int most = kind == Kind.INFO ? MOST_TO_INVERT : MOST_PARAMETERS;
            if (slot == most) {
                throw Code.TOO_LARGE.refusal(origin, most);
            }
            slots.put(index, slot);
            rows.add(new double[slot + 1]);
        }
        return slot;
    }

    private void invert() throws InputException {
        double[][] whole = new double[rows.size()][rows.size()];
        for (int i = 0; i < whole.length; i++) {
            for (int j = 0; j < whole.length; j++) {
                whole[i][j] = entry(i, j);
            }
        }
        try {
            RealMatrix inverse = new CholeskyDecomposition(new Array2DRowRealMatrix(whole, false), 0, 0)
                    .getSolver()
                    .getInverse();
            for (int i = 0; i < whole.length; i++) {
                rows.set(i, Arrays.copyOf(inverse.getRow(i), i + 1));
            }
        } catch (MathIllegalArgumentException singular) {
            throw Code.BAD_INPUT.worded("matrix-singular").refusal(origin);
        }
    }
}
