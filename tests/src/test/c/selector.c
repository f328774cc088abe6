/* A plain selector: it keeps the alpha least dominated individuals, and mates them at random. */
#include "pisa.h"

static struct member {
  int id, beaten, age;
  double f[MOST_DIM];
} members[MOST];
static int size;

static void take(const char *name, int expected) {
  int count;
  FILE *in = open_file(name, "r");
  REQUIRE(in && fscanf(in, "%d", &count) == 1 && count == expected * (dim + 1));
  for (int i = 0; i < expected; i++, size++) {
    struct member *next = &members[size];
    REQUIRE(fscanf(in, "%d", &next->id) == 1 && next->id >= 0 && next->id < alpha + lambda);
    for (int j = 0; j < size; j++) REQUIRE(members[j].id != next->id);
    for (int k = 0; k < dim; k++) {
      REQUIRE(fscanf(in, "%lf", &next->f[k]) == 1);
      REQUIRE(next->f[k] >= 0 && next->f[k] < 1e98);
    }
  }
  read_end(in);
  put_number(name, 0);
}

static int covers(const struct member *a, const struct member *b) {
  for (int k = 0; k < dim; k++) {
    if (a->f[k] > b->f[k]) return 0;
  }
  return 1;
}

static int better_first(const void *left, const void *right) {
  const struct member *a = left, *b = right;
  return a->beaten != b->beaten ? a->beaten - b->beaten : b->age - a->age;
}

static void answer(void) {
  for (int i = 0; i < size; i++) {
    members[i].age = i;
    members[i].beaten = 0;
    for (int j = 0; j < size; j++) members[i].beaten += covers(&members[j], &members[i]);
  }
  qsort(members, (size_t)size, sizeof *members, better_first);
  size = size < alpha ? size : alpha;
  FILE *arc = open_file("arc", "w"), *sel = open_file("sel", "w");
  REQUIRE(arc && sel);
  fprintf(arc, "%d\n", size);
  for (int i = 0; i < size; i++) fprintf(arc, "%d\n", members[i].id);
  fprintf(sel, "%d\n", mu);
  for (int i = 0; i < mu; i++) fprintf(sel, "%d\n", members[(int)(uniform() * size)].id);
  fputs("END", arc);
  fputs("END", sel);
  fclose(arc);
  fclose(sel);
  put_number("sta", 2);
}

int main(int argc, char **argv) {
  REQUIRE(argc == 4);
  base = argv[2];
  for (;;) {
    int state = first_number("sta");
    if (state == 1) {
      FILE *in = fopen(argv[1], "r");
      REQUIRE(in && fscanf(in, "seed %llu", &generator) == 1);
      fclose(in);
      read_cfg();
      size = 0;
      take("ini", alpha);
      answer();
    } else if (state == 3) {
      REQUIRE(first_number("arc") == 0 && first_number("sel") == 0);
      take("var", lambda);
      answer();
    } else if (state == 5 || state == 6) {
      put_number("sta", 7);
      return 0;
    } else if (state == 9 || state == 10) {
      put_number("sta", 11);
    } else {
      nap(argv[3]);
    }
  }
}
