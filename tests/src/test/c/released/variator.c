/* A variator for f1 = x1, f2 = 1 - x1 + the squares of the other variables, all in [0, 1].
   Its parameter file is "seed S maxgen G extension 0|1". With 1 it speaks the extension, as
   docs/extension.md describes it. It leaves "id f1 f2" for each member of the result in out.txt. */
#include "pisa.h"

#define N 4

static double genes[MOST][N], fresh[MOST][N];
static int alive[MOST], result[MOST], results, parents[MOST], fresh_count;
static int extended, sends_genes, opening, running;
static long budget, used;
static unsigned long crc;

static double second_objective(const double *x) {
  double sum = 1 - x[0];
  for (int v = 1; v < N; v++) sum += x[v] * x[v];
  return sum;
}

static double clamp(double x) { return x < 0 ? 0 : x > 1 ? 1 : x; }

static unsigned long crc32(const char *text) {
  unsigned long sum = 0xffffffffUL;
  for (; *text; text++) {
    sum ^= (unsigned char)*text;
    for (int bit = 0; bit < 8; bit++) sum = (sum >> 1) ^ (sum & 1 ? 0xedb88320UL : 0);
  }
  return sum ^ 0xffffffffUL;
}

static void write_gen(const int *ids) {
  FILE *out = open_file("gen", "w");
  REQUIRE(out);
  fprintf(out, "pisa-ext 1\ncrc %lu\nbudget %ld\nused %ld\n", crc, budget, used);
  fputs(sends_genes ? "variables 4\nlower 0 0 0 0\nupper 1 1 1 1\n" : "variables 0\n", out);
  fprintf(out, "individuals %d\n", fresh_count);
  for (int i = 0; i < fresh_count; i++) {
    fprintf(out, "%d 0", ids[i]);
    for (int v = 0; sends_genes && v < N; v++) fprintf(out, " %.17g", fresh[i][v]);
    fputc('\n', out);
  }
  fputs("END", out);
  fclose(out);
}

static void send(const char *name, int state) {
  static char text[MOST * 64];
  static int ids[MOST];
  int length = sprintf(text, "%d\n", 3 * fresh_count);
  for (int i = 0, id = 0; i < fresh_count; i++) {
    while (alive[id]) id++;
    alive[id] = 1;
    ids[i] = id;
    memcpy(genes[id], fresh[i], sizeof *genes);
    length += sprintf(text + length, "%d %E %E \n", id, genes[id][0], second_objective(genes[id]));
  }
  strcpy(text + length, "END");
  used += fresh_count;
  crc = crc32(text);
  if (extended) write_gen(ids);
  FILE *out = open_file(name, "w");
  REQUIRE(out);
  fputs(text, out);
  fclose(out);
  put_number("sta", state);
}

static int read_ids(FILE *in, const char *format, int *ids) {
  int count;
  REQUIRE(in && fscanf(in, format, &count) == 1);
  for (int i = 0; i < count; i++) {
    REQUIRE(fscanf(in, "%d", &ids[i]) == 1 && ids[i] >= 0 && ids[i] < MOST && alive[ids[i]]);
  }
  return count;
}

/* Reads arc and the head of ask. Returns ask, open at its points, or NULL in plain PISA. */
static FILE *read_selection(int *breeds, int *limit) {
  FILE *in = open_file("arc", "r");
  results = read_ids(in, "%d", result);
  read_end(in);
  memset(alive, 0, sizeof alive);
  for (int i = 0; i < results; i++) REQUIRE(!alive[result[i]]++);
  unsigned long echoed;
  in = extended ? open_file("ask", "r") : NULL;
  int accepted = in && fscanf(in, "pisa-ext 1 crc %lu", &echoed) == 1 && echoed == crc;
  REQUIRE(accepted || opening || !extended);
  extended = accepted;
  opening = 0;
  if (accepted) {
    REQUIRE(fscanf(in, " genes %d parents %d limit %d", &sends_genes, breeds, limit) == 3);
    results = read_ids(in, " result %d", result);
  } else if (in) {
    fclose(in);
  }
  return accepted ? in : NULL;
}

static void finish(void) {
  int breeds, limit;
  FILE *ask = running && first_number("arc") > 0 ? read_selection(&breeds, &limit) : NULL;
  if (ask) fclose(ask);
  FILE *out = running ? fopen("out.txt", "w") : NULL;
  for (int i = 0; out && i < results; i++) {
    fprintf(out, "%d %E %E\n", result[i], genes[result[i]][0], second_objective(genes[result[i]]));
  }
  if (out) fclose(out);
  running = 0;
}

static void breed(void) {
  FILE *in = open_file("sel", "r");
  REQUIRE(read_ids(in, "%d", parents) == mu);
  read_end(in);
  for (; fresh_count < lambda; fresh_count++) {
    for (int v = 0; v < N; v++) {
      double step = uniform() < 0.4 ? 0.3 * (uniform() - 0.5) : 0;
      fresh[fresh_count][v] = clamp(genes[parents[fresh_count % mu]][v] + step);
    }
  }
}

/* Returns 0 when the budget is spent. */
static int vary(void) {
  int breeds = 1, limit = 0, points;
  REQUIRE(first_number("var") == 0);
  FILE *ask = read_selection(&breeds, &limit);
  fresh_count = 0;
  if (breeds) breed();
  if (ask) {
    REQUIRE(fscanf(ask, " points %d", &points) == 1);
    for (; points > 0; points--, fresh_count++) {
      for (int v = 0; v < N; v++) {
        REQUIRE(fscanf(ask, "%lf", &fresh[fresh_count][v]) == 1);
        fresh[fresh_count][v] = clamp(fresh[fresh_count][v]);
      }
    }
    read_end(ask);
    put_number("ask", 0);
  }
  put_number("sel", 0);
  put_number("arc", 0);
  if (budget - used < (extended ? 1 : lambda)) return 0;
  if (limit > 0 && fresh_count > limit) fresh_count = limit;
  if (fresh_count > budget - used) fresh_count = (int)(budget - used);
  send("var", 3);
  return 1;
}

static void initialize(const char *parameters) {
  long maxgen;
  FILE *in = fopen(parameters, "r");
  REQUIRE(in && fscanf(in, "seed %llu maxgen %ld extension %d", &generator, &maxgen, &extended) == 3);
  fclose(in);
  read_cfg();
  REQUIRE(dim == 2);
  memset(alive, 0, sizeof alive);
  budget = alpha + (maxgen - 1) * lambda;
  used = 0;
  running = opening = sends_genes = 1;
  if (extended) put_number("ask", 0);
  for (fresh_count = 0; fresh_count < alpha; fresh_count++) {
    for (int v = 0; v < N; v++) fresh[fresh_count][v] = uniform();
  }
  send("ini", 1);
}

int main(int argc, char **argv) {
  REQUIRE(argc == 4);
  base = argv[2];
  const char *cleared[] = {"var", "sel", "ini", "arc", "sta"};
  for (int i = 0; i < 5; i++) put_number(cleared[i], 0);
  for (;;) {
    int state = first_number("sta");
    if (state == 0) {
      initialize(argv[1]);
    } else if ((state == 2 && running && !vary()) || state == 4 || state == 7) {
      finish();
      put_number("sta", 5);
      printf("used %ld\n", used);
      return 0;
    } else if (state == 8) {
      finish();
      put_number("sta", 9);
    } else if (state == 11) {
      put_number("sta", 0);
    } else {
      nap(argv[3]);
    }
  }
}
