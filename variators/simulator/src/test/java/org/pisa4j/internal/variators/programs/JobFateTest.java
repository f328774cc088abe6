package org.pisa4j.internal.variators.programs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobFateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UNTOLD      | srun: job 7 queued and waiting for resources~*** ERROR: mesh CANCELLED by the user ***
      CANCELLED   | slurmstepd: error: *** STEP 7.0 ON n1 CANCELLED AT 2026-01-02T03:04:05 ***~srun: error: n1: task 0: Exited with exit code 1
      REVOKED     | slurmstepd-n1: error: *** JOB 7 ON n1 CANCELLED AT 2026-01-02T03:04:05 DUE TO PREEMPTION ***
      REVOKED     | srun: Job allocation 7 has been revoked
      REVOKED     | srun: Job step aborted: Waiting~srun: error: Node failure on n1
      CANCELLED   | MPI_ABORT was invoked on rank 0~srun: Job step aborted: Waiting up to 32 seconds
      OUT_OF_TIME | srun: Job step aborted: Waiting~slurmstepd: error: *** STEP 7.0 ON n1 CANCELLED AT 2026-01-02T03:04:05 DUE TO TIME LIMIT ***
      FAILED      | srun: error: n1: task 1: Exited with exit code 3~slurmstepd: error: *** STEP 7.0 ON n1 CANCELLED AT 2026-01-02T03:04:05 ***
      TURNED_AWAY | srun: error: AssocMaxSubmitJobLimit~srun: error: Unable to allocate resources: Job violates accounting/QOS policy
      FAILED      | srun: error: QOSMaxCpuPerJobLimit~srun: error: Unable to allocate resources: Job violates accounting/QOS policy
      UNTOLD      | srun: error: Unable to allocate resources: Invalid partition name specified
      """)
  void theFirstWordCounts(JobFate fate, String lines) {
    assertThat(JobFate.UNTOLD.after(lines.replace('~', '\n'))).isEqualTo(fate);
  }
}
