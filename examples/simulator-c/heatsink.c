/* A plate-fin heat sink in still air.
 *
 * Reads a design from standard input (fins, height and thickness in mm) and conditions.txt from
 * its folder. Writes the temperature along a fin to fin.csv, logs its iterations, and prints the
 * answer last: mass in g, base temperature in degrees C, and the gap between fins less 2 mm.
 * The constants are typical of aluminium and air, for illustration.
 */
#include <math.h>
#include <stdio.h>

#define CONDUCTIVITY 200.0
#define DENSITY 2700.0
#define BASE 0.004
#define LEAST_GAP 0.002
#define AIR_CONDUCTIVITY 0.028
#define AIR_BUOYANCY 7.0e7 /* g beta / (nu alpha), in 1 / (K m^3) */
#define MOST_ITERATIONS 100

/* Heat transfer between vertical plates: narrow channels and lone plates, blended. */
static double film(double gap, double length, double rise) {
  double elenbaas = AIR_BUOYANCY * rise * pow(gap, 4) / length;
  return AIR_CONDUCTIVITY / gap / sqrt(576 / (elenbaas * elenbaas) + 2.873 / sqrt(elenbaas));
}

static int fail(const char *cause) {
  fprintf(stderr, "%s\n", cause);
  return 1;
}

int main(void) {
  int fins;
  double height, thickness, power, air, width, length;
  if (scanf("%d %lf %lf", &fins, &height, &thickness) != 3) {
    return fail("expected fins, height and thickness");
  }
  FILE *file = fopen("conditions.txt", "r");
  if (!file || fscanf(file, "%*s %lf %*s %lf %*s %lf %*s %lf", &power, &air, &width, &length) != 4) {
    return fail("cannot read conditions.txt");
  }
  fclose(file);
  height /= 1000, thickness /= 1000, width /= 1000, length /= 1000;
  double gap = (width - fins * thickness) / (fins - 1);
  if (gap <= 0) {
    return fail("the fins overlap");
  }

  /* The air's flow depends on the temperature rise, and the rise on the flow. */
  double rise = 50, decay = 0, change = 1;
  for (int i = 1; change > 1e-9; i++) {
    if (i > MOST_ITERATIONS) {
      return fail("no convergence");
    }
    double h = film(gap, length, rise);
    decay = sqrt(2 * h / (CONDUCTIVITY * thickness));
    double area = length * (fins * 2 * tanh(decay * height) / decay + (fins - 1) * gap);
    double next = sqrt(rise * power / (h * area));
    change = fabs(next / rise - 1);
    rise = next;
    printf("iteration %d: %.6f K\n", i, rise);
  }

  file = fopen("fin.csv", "w");
  if (!file) {
    return fail("cannot write fin.csv");
  }
  fprintf(file, "height_mm,temperature_C\n");
  for (int i = 0; i <= 20; i++) {
    double x = height * i / 20;
    fprintf(file, "%g,%g\n", 1000 * x, air + rise * cosh(decay * (height - x)) / cosh(decay * height));
  }
  if (fclose(file) != 0) {
    return fail("cannot write fin.csv");
  }

  double mass = 1000 * DENSITY * length * (width * BASE + fins * height * thickness);
  printf("%.17g %.17g %.17g\n", mass, air + rise, 1000 * (gap - LEAST_GAP));
  return 0;
}
