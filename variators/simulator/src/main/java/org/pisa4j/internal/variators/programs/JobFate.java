package org.pisa4j.internal.variators.programs;

import java.util.regex.Pattern;

/** What Slurm says has become of a job, among all that its program prints. */
public enum JobFate {
  /** It has said nothing. */
  UNTOLD("(?!)"),
  /** Its {@code --time} was too short for this design. */
  OUT_OF_TIME("\\*{3} (STEP|JOB) \\S+ ON \\S+ CANCELLED AT \\S+ DUE TO TIME LIMIT"),
  /**
   * A task failed, after which Slurm may cancel the others, or the job asks for more than any may
   * have.
   */
  FAILED(
      "srun: error: (\\S+: tasks? [-\\d,]+: (?!Terminated|Killed)|(QOS|Assoc)(?!\\w*Submit))|Exceeded \\w+ memory limit"),
  /** By pre-emption or the loss of a node, or by a person while it waited. */
  REVOKED(
      " CANCELLED AT \\S+ DUE TO (PREEMPTION|NODE FAILURE|JOB REQUEUE)|srun: (error: )?(Job allocation"
          + " \\d+ has been revoked|Job has been cancelled|Force Terminated [Jj]ob|Node failure on)"),
  /** By a person, or by the program itself, as with {@code MPI_Abort}. */
  CANCELLED("\\*{3} (STEP|JOB) \\S+ ON \\S+ CANCELLED|srun: (error: )?Job step aborted"),
  /** The queue takes no more jobs for now, or its controller is away. */
  TURNED_AWAY(
      "srun: error: (\\w*Submit\\w*Limit|Unable to allocate resources: (Job violates accounting|Resource temporarily"
          + "|Unable to contact slurm|Socket timed out|Zero Bytes were|.*try again))");

  private final Pattern said;

  JobFate(String said) {
    this.said = Pattern.compile(said);
  }

  /** Whether the reply may say nothing of the design. */
  public boolean isSlurmsDoing() {
    return this == REVOKED || this == CANCELLED || this == TURNED_AWAY;
  }

  /** Whether the program was left to end or answer by itself. */
  public boolean isUndisturbed() {
    return this == UNTOLD || this == FAILED;
  }

  /**
   * After some more text. The first word counts, but a cancellation may yet be given its reason.
   */
  JobFate after(String text) {
    JobFate fate = this;
    if (text.contains("srun: ") || text.contains("slurmstepd") || text.contains(" CANCELLED ")) {
      for (String line : text.lines().toList()) {
        for (JobFate next : values()) {
          boolean counts =
              fate == UNTOLD
                  || (next == OUT_OF_TIME && (fate == CANCELLED || fate == REVOKED))
                  || (next == REVOKED && fate == CANCELLED);
          fate = counts && next.said.matcher(line).find() ? next : fate;
        }
      }
    }
    return fate;
  }
}
