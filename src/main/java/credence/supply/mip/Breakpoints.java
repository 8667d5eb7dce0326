package credence.supply.mip;

/** The columns of a ratio test, as a binary heap by the step at which each meets its next segment. */
final class Breakpoints {
    private final int[] columns;
    private final double[] steps;
    private int size;

    Breakpoints(int capacity) {
        columns = new int[capacity];
        steps = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    double firstStep() {
        return steps[0];
    }

    void add(int column, double step) {
        int at = size++;
        while (at > 0 && steps[(at - 1) / 2] > step) {
            columns[at] = columns[(at - 1) / 2];
            steps[at] = steps[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        columns[at] = column;
        steps[at] = step;
    }

    int removeFirst() {
        int first = columns[0];
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && steps[child + 1] < steps[child]) {
                child++;
            }
            if (steps[child] >= steps[size]) {
                break;
            }
            columns[at] = columns[child];
            steps[at] = steps[child];
            at = child;
        }
        columns[at] = columns[size];
        steps[at] = steps[size];
        return first;
    }
}
