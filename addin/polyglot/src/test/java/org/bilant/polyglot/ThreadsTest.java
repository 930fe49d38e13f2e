package org.bilant.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.bilant.Bilant;
import org.bilant.host.Limit;
import org.bilant.host.Limits;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One model on many threads, and one thread stopping another. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest extends InContext {
    /** A million million steps, none of which leaves the engine. */
    private static final String ENDLESS = """
            let one = 1
            let endless = started() + sum([sum([i * j for j in 1..1e6]) for i in 1..1e6])
            """;

    private final CountDownLatch started = new CountDownLatch(1);

    @Test
    void manyThreadsShareAModel() throws Exception {
        Value total = model("fn total(n: number) = sum([k for k in 1..n])").getMember("total");
        List<Callable<Integer>> calls = new ArrayList<>();
        for (int n = 0; n < 2000; n++) {
            int last = n;
            calls.add(() -> total.execute(last).asInt());
        }
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Future<Integer>> results = threads.invokeAll(calls);
        threads.shutdown();
        for (int n = 0; n < results.size(); n++) {
            assertThat(results.get(n).get()).isEqualTo(n * (n + 1) / 2);
        }
    }

    @Test
    void closingTheContextCancels() throws Exception {
        Future<PolyglotException> failure = start(endless(signal()));
        context.close(true);
        assertThat(failure.get().isCancelled()).isTrue();
    }

    @Test
    void anInterruptLeavesTheModelUsable() throws Exception {
        assertInterrupted(endless(signal()));
    }

    @Test
    void anInterruptWithinAScriptStaysAnInterrupt() throws Exception {
        assertInterrupted(
                endless(js("signal => () => { signal(); while (true); }").execute(signal())));
    }

    private void assertInterrupted(Value model) throws Exception {
        Future<PolyglotException> failure = start(model);
        context.interrupt(Duration.ZERO);
        assertThat(failure.get().isInterrupted()).isTrue();
        assertThat(model.getMember("one").asInt()).isEqualTo(1);
    }

    private ProxyExecutable signal() {
        return arguments -> {
            started.countDown();
            return 0;
        };
    }

    private Value endless(Object first) {
        bind(
                BilantPolyglot.COMPILER,
                Bilant.compiler().withLimits(Limits.defaults().with(Limit.STEPS, Long.MAX_VALUE)));
        bind("started(): number", first);
        return model(ENDLESS);
    }

    private Future<PolyglotException> start(Value model) throws InterruptedException {
        Future<PolyglotException> failure = CompletableFuture.supplyAsync(
                () -> assertThrows(PolyglotException.class, () -> model.getMember("endless")));
        started.await();
        return failure;
    }
}
