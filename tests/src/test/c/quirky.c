/*
 * A plain selector with the habits of some of ETH's. It reads 15 characters of a value, answers 9
 * with 0, and keeps its champions over a reset. A champion is the least of one search in the first
 * objective. After `turns` turns it asks for a new first population, and after `searches` it ends.
 */
#include "pisa.h"

static int ids[MOST], size, champions[MOST], crowned, turn, turns, searches;
static double first[MOST];

/* False, with the file left as it is, if its END is not where it is due. */
static int take(const char *name, int expected) {
  int count;
  char word[4] = "";
  FILE *in = open_file(name, "r");
  REQUIRE(in && fscanf(in, "%d", &count) == 1 && count == expected * (dim + 1));
  for (int i = size; i < size + expected; i++) {
    double other;
    int whole = fscanf(in, "%d %15lf", &ids[i], &first[i]) == 2;
    for (int k = 1; whole && k < dim; k++) whole = fscanf(in, "%15lf", &other) == 1;
  }
  int ended = fscanf(in, "%3s", word) == 1 && strcmp(word, "END") == 0;
  fclose(in);
  if (ended) {
    size += expected;
    put_number(name, 0);
  }
  return ended;
}

static void write_archive(void) {
  FILE *arc = open_file("arc", "w");
  REQUIRE(arc);
  fprintf(arc, "%d\n", size + crowned);
  for (int i = 0; i < size; i++) fprintf(arc, "%d\n", ids[i]);
  for (int i = 0; i < crowned; i++) fprintf(arc, "%d\n", champions[i]);
  fputs("END", arc);
  fclose(arc);
}

/* The best goes to the front, and a random one is kept beside it. */
static void answer(void) {
  int best = 0;
  for (int i = 1; i < size; i++) best = first[i] < first[best] ? i : best;
  int other = (best + 1 + (int)(uniform() * (size - 1))) % size;
  int other_id = ids[other];
  double other_first = first[other];
  ids[0] = ids[best];
  first[0] = first[best];
  ids[1] = other_id;
  first[1] = other_first;
  size = 2;
  if (++turn == turns) {
    champions[crowned++] = ids[0];
    turn = 0;
    put_number("sta", 9);
    return;
  }
  write_archive();
  FILE *sel = open_file("sel", "w");
  REQUIRE(sel);
  fprintf(sel, "%d\n", mu);
  for (int i = 0; i < mu; i++) fprintf(sel, "%d\n", ids[i % 2]);
  fputs("END", sel);
  fclose(sel);
  put_number("sta", 2);
}

static void read_parameters(const char *path) {
  FILE *in = fopen(path, "r"), *needed = fopen("needed.txt", "r");
  REQUIRE(in && needed);
  REQUIRE(fscanf(in, "seed %llu turns %d searches %d", &generator, &turns, &searches) == 3);
  fclose(in);
  fclose(needed);
  read_cfg();
  REQUIRE(mu == 2);
}

int main(int argc, char **argv) {
  REQUIRE(argc == 4);
  base = argv[2];
  for (;;) {
    int state = first_number("sta");
    if (state == 1) {
      read_parameters(argv[1]);
      size = turn = 0;
    }
    if (state == 1 && crowned == searches) {
      write_archive();
      put_number("sta", 6);
    } else if ((state == 1 && take("ini", alpha)) || (state == 3 && take("var", lambda))) {
      answer();
    } else if (state == 5 || state == 6) {
      put_number("sta", 7);
      return 0;
    } else if (state == 9 || state == 10) {
      put_number("sta", state == 9 ? 0 : 11);
    } else {
      nap(argv[3]);
    }
  }
}
