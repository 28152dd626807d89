/* ttwave for C99 and for Fortran; docs/c.md is the manual. Link to the library ttwave_c, or compile
   ttwave_c.cpp with your code. Threads may share a wave. */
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
  TTWAVE_UNDEFINED, /* the results hold a NaN, because there is no value at some point */
  TTWAVE_FAILURE    /* anything else, such as a lack of memory */
};

/* Why this thread's last call failed, or "" if it did not. */
const char* ttwave_message(void);

/* ---- Making a wave. After a failure, *wave is null. ---- */

/* A linear wave, or data that have been solved for one time. */
typedef struct ttwave_wave ttwave_wave;

/* From a text such as "l = 3; profile = bump; exponent = 10; offset = 3, 0, 0", which can name
   every parameter. docs/parameters.md has the names and their defaults. */
int ttwave_create_from_text(const char* text, ttwave_wave** wave);

enum { TTWAVE_EVEN, TTWAVE_ODD };
enum { TTWAVE_OUTGOING, TTWAVE_INGOING, TTWAVE_REGULAR };
enum { TTWAVE_GAUSSIAN, TTWAVE_EPPLEY, TTWAVE_BUMP, TTWAVE_SINUSOID, TTWAVE_EVANS };

typedef struct {
  int l; /* from 2 to the TTWAVE_C_MAX_L that ttwave_c.cpp is compiled with */
  /* A propagation that is left out is 0, which is outgoing. In the text it is regular, so prefer
     ttwave_create_from_text. */
  int m, parity, propagation, profile;
  double amplitude, center, width;
} ttwave_parameters;

/* From the usual parameters. The convention is a name such as "orthonormal" or "nrpy". */
int ttwave_create(const ttwave_parameters* parameters, const char* convention, ttwave_wave** wave);

/* A profile of your own. docs/profiles.md explains the members; those that are 0 state nothing. */
typedef struct {
  double (*derivative)(int k, double x, void* data); /* the k-th, at x */
  void* data;                                        /* must live as long as the wave */
  double scale;                                      /* ttwave_solve needs it */
  double lower, upper;                               /* the support */
  int highest_order;
  size_t n_knots;
  const double* knots;
} ttwave_profile;

/* The text names all but the profile, and may be "". Its amplitude multiplies the profile. */
int ttwave_create_with_profile(const char* text, const ttwave_profile* profile, ttwave_wave** wave);

/* Whether the derivatives up to `order` fit each other between `lower` and `upper`. */
int ttwave_check_derivatives(const ttwave_profile* profile, int order, double lower, double upper);

/* With the profile through n samples F(x), which may be missed by `tolerance` times their peak, or
   by 1e-4 if that is 0. */
int ttwave_create_with_samples(const char* text, size_t n, const double* x, const double* F,
                               double tolerance, ttwave_wave** wave);

/* The wave may be null. */
void ttwave_destroy(ttwave_wave* wave);

/* ---- Values. Tensors are Cartesian, in the order xx, xy, xz, yy, yz, zz. ---- */

/* The quantities, with how many numbers each has. The lapse is 1 and the shift 0. */
enum {
  TTWAVE_H,               /*  6: gamma_ij - delta_ij */
  TTWAVE_DT_H,            /*  6: of a linear wave only */
  TTWAVE_ADM,             /* 12: gamma_ij, K_ij */
  TTWAVE_CONFORMAL_CHI,   /* 17: chi, gamma_tilde_ij, K, A_tilde_ij, Gamma_tilde^i */
  TTWAVE_CONFORMAL_W,     /* 17: the same with W = sqrt(chi) */
  TTWAVE_CONFORMAL_PHI,   /* 17: the same with phi = -ln(chi) / 4 */
  TTWAVE_PSI4,            /*  2: its real and imaginary parts */
  TTWAVE_PSI_MINUS_ONE,   /*  1: the solved conformal factor, less 1 */
  TTWAVE_MAXIMAL_LAPSE,   /*  1: the lapse that keeps solved data maximal */
  TTWAVE_CONSTRAINTS,     /*  4: the Hamiltonian constraint, and the three of momentum */
  TTWAVE_WEYL_TENSORS,    /* 12: E_ij, B_ij */
  TTWAVE_WEYL_SCALARS,    /* 10: the real and imaginary parts of Psi0 to Psi4 */
  TTWAVE_KRETSCHMANN,     /*  1: R_abcd R^abcd */
  TTWAVE_D_CONFORMAL_CHI, /* 51: d_x of the 17 conformal variables, then d_y, then d_z */
  TTWAVE_D_CONFORMAL_W,   /* 51: the same with W */
  TTWAVE_D_CONFORMAL_PHI, /* 51: the same with phi */
  TTWAVE_HARMONIC,  /* 44: Pi_ab, Phi_iab, H_a, with ab in the order tt, tx, ty, tz, xx, ... */
  TTWAVE_D_HARMONIC /* 132: d_x of those, then d_y, then d_z */
};

/* Writes a quantity at one point. `count` is the length of `values`, and must be the quantity's. */
int ttwave_at(const ttwave_wave* wave, int quantity, double t, double x, double y, double z,
              int count, double* values);

/* Writes a quantity at n points, into `count` arrays of n numbers each. */
int ttwave_fill(const ttwave_wave* wave, int quantity, double t, size_t n, const double* x,
                const double* y, const double* z, int count, double* const* arrays);

/* The same for TTWAVE_ADM. */
int ttwave_fill_adm(const ttwave_wave* wave, double t, size_t n, const double* x, const double* y,
                    const double* z, double* const gamma[6], double* const K[6]);

/* ---- Whether a host's grid suits a wave. If not, the status is TTWAVE_BAD_ARGUMENT. ---- */

/* Whether a wave, or solved data, are symmetric about the z axis. */
int ttwave_check_axisymmetry(const ttwave_wave* wave);

/* Whether 1 + h keeps three digits of a linear wave about the time t, in numbers with this epsilon,
   such as FLT_EPSILON. */
int ttwave_check_precision(const ttwave_wave* wave, double t, double epsilon);

/* ---- Data that satisfy the full constraints. They have values at their own time only. ---- */

/* `tolerance` is that of psi - 1, or 1e-8 if it is 0; that of the mass is a tenth of it. The result
   needs nothing of the wave, and is freed by ttwave_destroy. */
int ttwave_solve(const ttwave_wave* wave, double t, double tolerance, ttwave_wave** solved);

/* The file is that of `ttwave solve`. */
int ttwave_load(const char* path, ttwave_wave** solved);
int ttwave_save(const ttwave_wave* solved, const char* path);

int ttwave_time(const ttwave_wave* solved, double* t);
int ttwave_adm_mass(const ttwave_wave* solved, double* mass);

/* The radius of the largest trapped coordinate sphere that is found, which lies inside a black
   hole, and its center. A radius of 0 means that none was found, which proves nothing. */
int ttwave_find_trapped_sphere(const ttwave_wave* solved, double center[3], double* radius);

#ifdef __cplusplus
}
#endif

#endif
