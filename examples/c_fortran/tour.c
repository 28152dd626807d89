/* A wave from text, one from a profile of your own, and solved data. tour.f90 prints the same. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "ttwave_c.h"

static void require(int status) {
  if (status == TTWAVE_OK) return;
  fprintf(stderr, "%s\n", ttwave_message());
  exit(status);
}

/* The k-th derivative of exp(-x^2) */
static double bell(int k, double x, void* data) {
  double f = exp(-x * x), before = 0;
  for (int i = 0; i < k; ++i) {
    const double next = -2 * (x * f + i * before);
    before = f;
    f = next;
  }
  (void)data;
  return f;
}

int main(void) {
  ttwave_wave* wave = NULL;
  double h[6], psi4[2];
  require(ttwave_create_from_text("l = 2; m = 0; amplitude = 0.08", &wave));
  require(ttwave_at(wave, TTWAVE_H, /*t=*/0.5, /*x=*/1, /*y=*/2, /*z=*/0.5, 6, h));
  require(ttwave_at(wave, TTWAVE_PSI4, 0.5, 1, 2, 0.5, 2, psi4));
  printf("h_xy = %.9f\nRe Psi4 = %.9f\n", h[1], psi4[0]);

  ttwave_wave* own = NULL;
  const ttwave_profile profile = {.derivative = bell, .scale = 1};
  require(ttwave_check_derivatives(&profile, /*order=*/7, /*lower=*/-5, /*upper=*/5));
  require(ttwave_create_with_profile("amplitude = 0.08", &profile, &own));
  require(ttwave_at(own, TTWAVE_H, 0.5, 1, 2, 0.5, 6, h));
  printf("from a function: %.9f\n", h[1]);
  ttwave_destroy(own);

  double places[101], samples[101];
  for (int i = 0; i < 101; ++i) samples[i] = bell(0, places[i] = 0.13 * (i - 50), NULL);
  require(ttwave_create_with_samples("amplitude = 0.08", 101, places, samples, 0, &own));
  require(ttwave_at(own, TTWAVE_H, 0.5, 1, 2, 0.5, 6, h));
  printf("from samples: %.9f\n", h[1]);
  ttwave_destroy(own);

  ttwave_wave *solved = NULL, *loaded = NULL;
  double t = 0, mass = 0;
  require(ttwave_solve(wave, /*t=*/0, /*tolerance=*/1e-4, &solved));
  require(ttwave_save(solved, "tour_c.ttw"));
  require(ttwave_load("tour_c.ttw", &loaded));
  require(ttwave_time(loaded, &t));
  require(ttwave_adm_mass(loaded, &mass));

  enum { n = 2 };
  const double x[n] = {0, 0.375}, y[n] = {0, -0.25}, z[n] = {0, 0.5};
  double bssn[17][n], *arrays[17];
  for (int c = 0; c < 17; ++c) arrays[c] = bssn[c];
  require(ttwave_fill(loaded, TTWAVE_CONFORMAL_W, t, n, x, y, z, 17, arrays));
  printf("mass = %.4f\npsi = %.4f\n", mass, 1 / sqrt(bssn[0][1]));

  ttwave_destroy(loaded);
  ttwave_destroy(solved);
  ttwave_destroy(wave);
  return 0;
}
