package org.pisa4j.internal.monitor.launch;

/** Which of our own modules run in the launcher's JVM. Any other is a process of its own. */
public enum Placement {
  /** Neither, so the launcher outlives a crash of either and can give up on one that hangs. */
  APART,

  /** The variator, which spares a JVM and the relaying of each turn. */
  VARIATOR_HERE,

  /** Both, with no files between them. */
  BOTH_HERE
}
