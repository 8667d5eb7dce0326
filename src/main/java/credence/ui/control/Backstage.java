package credence.ui.control;

import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * The first release's name for {@link ViewPreparer}.
 *
 * @deprecated use {@link ViewPreparer}
 */
@Deprecated
public final class Backstage {
    private final ViewPreparer preparer;

    public Backstage(Executor executor) {
        preparer = new ViewPreparer(executor);
    }

    public void prepare(Supplier<Runnable> preparation) {
        preparer.prepare(preparation);
    }
}
