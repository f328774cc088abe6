/* The PISA files as a strict C program handles them. Any surprise ends it with status 3. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MOST 4096
#define MOST_DIM 8
#define REQUIRE(holds) ((holds) ? (void)0 : (fprintf(stderr, "broken: %s\n", #holds), exit(3)))

static const char *base;
static int alpha, mu, lambda, dim;
static unsigned long long generator;

static double uniform(void) {
  generator = generator * 6364136223846793005ULL + 1442695040888963407ULL;
  return (double)(generator >> 11) / 9007199254740992.0;
}

static FILE *open_file(const char *name, const char *mode) {
  char path[128];
  REQUIRE(snprintf(path, sizeof path, "%s%s", base, name) < (int)sizeof path);
  return fopen(path, mode);
}

static void put_number(const char *name, int value) {
  FILE *out = open_file(name, "w");
  REQUIRE(out);
  fprintf(out, "%d", value);
  fclose(out);
}

/* The first number of a file, or -1. */
static int first_number(const char *name) {
  int value = -1;
  FILE *in = open_file(name, "r");
  if (in) {
    if (fscanf(in, "%d", &value) != 1) value = -1;
    fclose(in);
  }
  return value;
}

static void nap(const char *poll) {
  struct timespec pause = {0, (long)(atof(poll) * 1e9)};
  nanosleep(&pause, NULL);
}

static void read_cfg(void) {
  FILE *in = open_file("cfg", "r");
  REQUIRE(in && fscanf(in, "alpha %d mu %d lambda %d dim %d", &alpha, &mu, &lambda, &dim) == 4);
  REQUIRE(dim <= MOST_DIM);
  fclose(in);
}

/* Nothing at all may follow END. */
static inline void read_end(FILE *in) {
  char word[4];
  REQUIRE(fscanf(in, "%3s", word) == 1 && strcmp(word, "END") == 0 && fgetc(in) == EOF);
  fclose(in);
}
