package credence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credence.scenario.BadInputException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private final ExecutorService pool = Executors.newFixedThreadPool(4);

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    @Test
    void resultsComeInOrderOnAnyExecutor() {
        List<Integer> squares =
                IntStream.range(0, 500).mapToObj(index -> index * index).toList();
        for (Executor executor : List.<Executor>of(Runnable::run, pool, never -> {}, Parallel.everyCore())) {
            assertThat(Parallel.map(500, executor, Progress.NONE, (index, part) -> index * index))
                    .isEqualTo(squares);
        }
    }

    @Test
    void piecesRunAtTheSameTime() {
        Phaser both = new Phaser(2);
        List<Thread> threads = Parallel.map(2, pool, Progress.NONE, (index, part) -> {
            both.arriveAndAwaitAdvance();
            return Thread.currentThread();
        });
        assertThat(threads).doesNotHaveDuplicates();
    }

    @Test
    void aFailureIsThrownAsItIsAndStopsTheOthers() {
        AtomicReference<Progress> seen = new AtomicReference<>(Progress.NONE);
        assertThatThrownBy(() -> Parallel.map(100, pool, Progress.NONE, (index, part) -> {
                    seen.set(part);
                    if (index >= 3) {
                        throw new BadInputException("piece " + index);
                    }
                    return index;
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessage("piece 3");
        assertThat(seen.get().isCancelled()).isTrue();
    }

    @Test
    void nothingIsHandedBackAfterCancelling() {
        List<Integer> received = new CopyOnWriteArrayList<>();
        Progress afterFive = new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                return received.size() >= 5;
            }
        };
        assertThatThrownBy(() -> Parallel.stream(1000, pool, afterFive, (index, part) -> index, received::add))
                .isInstanceOf(CancellationException.class);
        assertThat(received).containsExactly(0, 1, 2, 3, 4);
    }
}
