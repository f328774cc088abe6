package org.pisa4j.internal.process;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Does something again and again, on a thread of its own. */
public final class Ticker implements AutoCloseable {
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread;

  public Ticker(String name, long pauseMillis, Runnable work) {
    thread = new Thread(() -> repeat(pauseMillis, work), name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  private void repeat(long pauseMillis, Runnable work) {
    try {
      while (!closing.await(pauseMillis, TimeUnit.MILLISECONDS)) {
        work.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for work that is under way. */
  @Override
  public void close() {
    closing.countDown();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
