/* ADM data from ttwave, for C99 and for Fortran. Copy this file and ttwave_c.cpp into your code. */
#ifndef TTWAVE_C_H
#define TTWAVE_C_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What the functions return. */
enum {
  TTWAVE_OK,
  TTWAVE_BAD_ARGUMENT,
  TTWAVE_UNDEFINED, /* the data hold a NaN, because there is no metric at some point */
  TTWAVE_FAILURE    /* anything else, such as a lack of memory */
};

enum { TTWAVE_EVEN, TTWAVE_ODD };
enum { TTWAVE_OUTGOING, TTWAVE_INGOING, TTWAVE_REGULAR };
enum { TTWAVE_GAUSSIAN, TTWAVE_EPPLEY, TTWAVE_BUMP, TTWAVE_SINUSOID, TTWAVE_EVANS };

typedef struct {
  int l; /* from 2 to 4, or to the TTWAVE_C_MAX_L that ttwave_c.cpp is compiled with */
  int m, parity, propagation, profile;
  double amplitude, center, width;
} ttwave_parameters;

typedef struct ttwave_wave ttwave_wave;

/* The convention is a name such as "orthonormal" or "nrpy". After a failure, *wave is null. */
int ttwave_create(const ttwave_parameters* parameters, const char* convention, ttwave_wave** wave);

/* The same from a text such as "l = 3; profile = bump; exponent = 10; offset = 3, 0, 0", which can
   name every parameter. docs/parameters.md has the names and their defaults. */
int ttwave_create_from_text(const char* text, ttwave_wave** wave);

/* Writes gamma_ij and K_ij at n points, each into six arrays in the order xx, xy, xz, yy, yz, zz.
   The lapse is 1 and the shift 0. Threads may share a wave. */
int ttwave_fill_adm(const ttwave_wave* wave, double t, size_t n, const double* x, const double* y,
                    const double* z, double* const gamma[6], double* const K[6]);

/* The wave may be null. */
void ttwave_destroy(ttwave_wave* wave);

/* Why this thread's last call failed, or "" if it did not. */
const char* ttwave_message(void);

#ifdef __cplusplus
}
#endif

#endif
