/* Prints x, y, z, gamma_ij and K_ij along a line, for the l on the command line. */
#include <stdio.h>
#include <stdlib.h>

#include "ttwave_c.h"

enum { n = 9 };

int main(int argc, char** argv) {
  const int l = argc > 1 ? atoi(argv[1]) : 2;
  double x[n], y[n], z[n], data[12][n], *arrays[12];
  for (int c = 0; c < 12; ++c) arrays[c] = data[c];
  for (int i = 0; i < n; ++i) {
    x[i] = 0.5 * i;
    y[i] = -0.25 * i;
    z[i] = 0.125 * i;
  }

  const ttwave_parameters parameters = {.l = l,
                                        .m = 1,
                                        .parity = TTWAVE_ODD,
                                        .propagation = TTWAVE_REGULAR,
                                        .profile = TTWAVE_EPPLEY,
                                        .amplitude = 1e-5,
                                        .center = 0.5,
                                        .width = 1.25};
  ttwave_wave* wave = NULL;
  int status = ttwave_create(&parameters, "orthonormal", &wave);
  if (status == TTWAVE_OK) status = ttwave_fill_adm(wave, 0.75, n, x, y, z, arrays, arrays + 6);
  ttwave_destroy(wave);
  if (status != TTWAVE_OK) {
    fprintf(stderr, "%s\n", ttwave_message());
    return status;
  }

  for (int i = 0; i < n; ++i) {
    printf("%.17g %.17g %.17g", x[i], y[i], z[i]);
    for (int c = 0; c < 12; ++c) printf(" %.17g", data[c][i]);
    printf("\n");
  }
  return 0;
}
