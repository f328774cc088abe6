package org.pisa4j.internal.process;

/** Work to do if the JVM ends before this is closed, as after Ctrl-C. */
public final class ShutdownHook implements AutoCloseable {
  private final Thread thread;

  private ShutdownHook(Thread thread) {
    this.thread = thread;
  }

  public static ShutdownHook add(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    try {
      Runtime.getRuntime().addShutdownHook(thread);
    } catch (IllegalStateException shuttingDown) {
      // Nothing has been done yet that it would have to see to.
    }
    return new ShutdownHook(thread);
  }

  /** Waits for the work if it has begun, so that what it needs is not taken from under it. */
  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException shuttingDown) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
