package org.bilant.files.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Works through a stream of items on all cores, a batch at a time. The work on a batch returns a last step, and the
 * calling thread takes those steps in the order of the items. Only a few batches exist at once.
 *
 * <p>The calling thread counts as one of the workers: it takes a batch itself whenever it would otherwise wait.
 */
public final class OrderedWorkers<T> implements AutoCloseable {
    private static final int BATCH = 128;
    private static final int MAX_BATCH_FOOTPRINT = 1 << 18;

    private final int threads;
    private final ThreadPoolExecutor workers;
    private final Function<List<T>, Runnable> work;
    private final Queue<CompletableFuture<Runnable>> pending = new ArrayDeque<>();
    private List<T> batch = new ArrayList<>();
    private long footprint;

    public OrderedWorkers(int threads, Function<List<T>, Runnable> work) {
        int others = Math.max(1, threads - 1);
        this.threads = threads;
        this.workers = new ThreadPoolExecutor(others, others, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        this.work = work;
    }

    /** Adds an item of roughly {@code size} bytes in memory. Large items make short batches. */
    public void add(T item, int size) {
        batch.add(item);
        footprint += size;
        if (batch.size() == BATCH || footprint > MAX_BATCH_FOOTPRINT) {
            submit();
            drainTo(2 * threads + 1);
        }
    }

    /** Waits until every item has been dealt with. */
    public void finish() {
        submit();
        drainTo(0);
    }

    private void submit() {
        List<T> items = batch;
        batch = new ArrayList<>(BATCH);
        footprint = 0;
        pending.add(CompletableFuture.supplyAsync(() -> work.apply(items), threads > 1 ? workers : Runnable::run));
    }

    private void drainTo(int left) {
        try {
            while (pending.size() > left) {
                Runnable waiting =
                        pending.element().isDone() ? null : workers.getQueue().poll();
                (waiting != null ? waiting : pending.remove().join()).run();
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
