package credence.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Independent pieces of work, spread over an executor and handed back in order, so that the numbers never depend on the
 * threads. The calling thread works too, so any executor will do: {@code Runnable::run}, a busy one, or the caller's own.
 */
public final class Parallel {
    /** How many pieces may be under way or waiting to be handed back. It bounds the memory that they hold. */
    static final int WINDOW = 4 * Runtime.getRuntime().availableProcessors();

    /** One piece of work. It should check {@code progress} for cancellation; its reports go nowhere. */
    @FunctionalInterface
    public interface Piece<T> {
        T compute(int index, Progress progress);
    }

    private Parallel() {}

    /** An executor that, with the calling thread, uses every core. It needs no shutting down. */
    public static Executor everyCore() {
        return ForkJoinPool.commonPool();
    }

    /** The results of pieces 0 to {@code count} − 1; see {@link #stream}. */
    public static <T> List<T> map(int count, Executor executor, Progress progress, Piece<T> piece) {
        List<T> results = new ArrayList<>(count);
        stream(count, executor, progress, piece, results::add);
        return results;
    }

    /**
     * Like {@link #map}, and shows {@code watcher} the results so far on the calling thread: after each at first, and
     * then ever more seldom, so that summing them up stays a small share of the work.
     */
    public static <T> List<T> watch(
            int count, Executor executor, Progress progress, Piece<T> piece, Consumer<List<T>> watcher) {
        List<T> results = new ArrayList<>(count);
        stream(count, executor, progress, piece, result -> {
            results.add(result);
            if (results.size() % Math.max(1, Integer.highestOneBit(results.size()) / 8) == 0) {
                watcher.accept(List.copyOf(results));
            }
        });
        return results;
    }

    /**
     * Hands the results of pieces 0 to {@code count} − 1 to {@code receiver}, in order and on the calling thread, and
     * reports each to {@code progress}. The first piece in that order to fail stops the rest, and its failure is thrown.
     *
     * @throws CancellationException when {@code progress} cancels
     */
    public static <T> void stream(
            int count, Executor executor, Progress progress, Piece<T> piece, Consumer<T> receiver) {
        pipeline(count, executor, progress, index -> part -> piece.compute(index, part), receiver);
    }

    /** Like {@link #stream}, for pieces whose start depends on those before: {@code start} runs in order on the calling thread. */
    static <T> void pipeline(
            int count,
            Executor executor,
            Progress progress,
            IntFunction<Function<Progress, T>> start,
            Consumer<T> receiver) {
        Part part = new Part(progress);
        Deque<FutureTask<T>> open = new ArrayDeque<>();
        try {
            int started = 0;
            for (int done = 0; done < count; done++) {
                while (started < count
                        && open.size() < WINDOW
                        && (open.isEmpty() || !open.getFirst().isDone())) {
                    Function<Progress, T> rest = start.apply(started++);
                    open.add(new FutureTask<>(() -> {
                        part.checkCancelled();
                        return rest.apply(part);
                    }));
                    executor.execute(open.getLast());
                }
                T result = takeFirst(open);
                progress.checkCancelled();
                receiver.accept(result);
                progress.report(done + 1, count);
            }
        } finally {
            part.over = true;
        }
    }

    private static <T> T takeFirst(Deque<FutureTask<T>> open) {
        FutureTask<T> first = open.getFirst();
        // Running a task that another thread has taken does nothing.
        for (Iterator<FutureTask<T>> tasks = open.iterator(); tasks.hasNext() && !first.isDone(); ) {
            tasks.next().run();
        }
        try {
            return open.removeFirst().get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(failed);
        }
    }

    /** Cancels the pieces still running once the whole is cancelled or has failed. */
    private static final class Part implements Progress {
        private final Progress whole;
        private volatile boolean over;

        Part(Progress whole) {
            this.whole = whole;
        }

        @Override
        public void report(long done, long total) {}

        @Override
        public boolean isCancelled() {
            return over || whole.isCancelled();
        }
    }
}
