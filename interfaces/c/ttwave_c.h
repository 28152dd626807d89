/** \file
    ttwave for C99 and for Fortran; docs/c.md is the manual. Link to the library ttwave_c, or
    compile ttwave_c.cpp with your code. Threads may share a wave. */
#ifndef TTWAVE_C_H
#define TTWAVE_C_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The status that every function of type int returns. */
enum {
  TTWAVE_OK,           /**< success */
  TTWAVE_BAD_ARGUMENT, /**< an argument was refused; ttwave_message says why */
  TTWAVE_UNDEFINED,    /**< the results hold a NaN, because there is no value at some point */
  TTWAVE_FAILURE       /**< anything else, such as a lack of memory */
};

/** Why this thread's last call failed, or "" if it did not. */
const char* ttwave_message(void);

/* ---- Making a wave. After a failure, *wave is null. ---- */

/** A linear wave, or data that have been solved for one time. Free it with ttwave_destroy. */
typedef struct ttwave_wave ttwave_wave;

/** Makes a wave from a text such as "l = 3; profile = bump; exponent = 10; offset = 3, 0, 0", which
    can name every parameter. docs/parameters.md has the names and their defaults. */
int ttwave_create_from_text(const char* text, ttwave_wave** wave);

/** The values of ttwave_parameters.parity. */
enum { TTWAVE_EVEN, TTWAVE_ODD };
/** The values of ttwave_parameters.propagation. */
enum { TTWAVE_OUTGOING, TTWAVE_INGOING, TTWAVE_REGULAR };
/** The values of ttwave_parameters.profile. */
enum { TTWAVE_GAUSSIAN, TTWAVE_EPPLEY, TTWAVE_BUMP, TTWAVE_SINUSOID, TTWAVE_EVANS };

/** The most common parameters of a wave, for ttwave_create. */
typedef struct {
  int l;      /**< the degree, from 2 to the TTWAVE_C_MAX_L that ttwave_c.cpp is compiled with */
  int m;      /**< the order of the real harmonic, from -l to l */
  int parity; /**< TTWAVE_EVEN or TTWAVE_ODD */
  /** TTWAVE_OUTGOING, TTWAVE_INGOING or TTWAVE_REGULAR. If it is left out it is 0, which is
      outgoing. The default in a text is regular, so prefer ttwave_create_from_text. */
  int propagation;
  int profile;      /**< the family of the profile, such as TTWAVE_GAUSSIAN */
  double amplitude; /**< the factor in front of the profile */
  double center;    /**< the center of the profile */
  double width;     /**< the width of the profile */
} ttwave_parameters;

/** Makes a wave from the most common parameters. The convention is a name such as "orthonormal" or
    "nrpy". */
int ttwave_create(const ttwave_parameters* parameters, const char* convention, ttwave_wave** wave);

/** A profile of your own, as in docs/profiles.md. An optional member that is 0 counts as not
    given. */
typedef struct {
  double (*derivative)(int k, double x, void* data); /**< returns the k-th derivative at x */
  void* data;          /**< is passed to `derivative`, and must live as long as the wave */
  double scale;        /**< the length over which the profile changes; ttwave_solve needs it */
  double lower;        /**< the lower end of the support, outside which the profile is 0 */
  double upper;        /**< the upper end of the support */
  int highest_order;   /**< the highest k for which `derivative` may be called */
  size_t n_knots;      /**< the length of `knots` */
  const double* knots; /**< the points at which a derivative jumps */
} ttwave_profile;

/** Makes a wave with a profile of your own. The text gives the other parameters, and may be "". The
    amplitude in the text multiplies the profile. */
int ttwave_create_with_profile(const char* text, const ttwave_profile* profile, ttwave_wave** wave);

/** Checks that each order of the profile, up to `order`, is the derivative of the one below between
    `lower` and `upper`. If not, the status is TTWAVE_BAD_ARGUMENT. */
int ttwave_check_derivatives(const ttwave_profile* profile, int order, double lower, double upper);

/** Makes a wave whose profile is fitted to n samples F(x). The fit may miss a sample by `tolerance`
    times their peak; a tolerance of 0 stands for 1e-4. */
int ttwave_create_with_samples(const char* text, size_t n, const double* x, const double* F,
                               double tolerance, ttwave_wave** wave);

/** Frees a wave or solved data. The pointer may be null. */
void ttwave_destroy(ttwave_wave* wave);

/* ---- Values. Tensors are Cartesian, in the order xx, xy, xz, yy, yz, zz. ---- */

/** The quantities, each with how many numbers it has. The lapse is 1 and the shift 0. */
enum {
  TTWAVE_H,               /**< 6: gamma_ij - delta_ij */
  TTWAVE_DT_H,            /**< 6: of a linear wave only */
  TTWAVE_ADM,             /**< 12: gamma_ij, K_ij */
  TTWAVE_CONFORMAL_CHI,   /**< 17: chi, gamma_tilde_ij, K, A_tilde_ij, Gamma_tilde^i */
  TTWAVE_CONFORMAL_W,     /**< 17: the same with W = sqrt(chi) */
  TTWAVE_CONFORMAL_PHI,   /**< 17: the same with phi = -ln(chi) / 4 */
  TTWAVE_PSI4,            /**< 2: its real and imaginary parts */
  TTWAVE_PSI_MINUS_ONE,   /**< 1: the solved conformal factor, less 1 */
  TTWAVE_MAXIMAL_LAPSE,   /**< 1: the lapse that keeps solved data maximal */
  TTWAVE_CONSTRAINTS,     /**< 4: the Hamiltonian constraint, and the three of momentum */
  TTWAVE_WEYL_TENSORS,    /**< 12: E_ij, B_ij */
  TTWAVE_WEYL_SCALARS,    /**< 10: the real and imaginary parts of Psi0 to Psi4 */
  TTWAVE_KRETSCHMANN,     /**< 1: R_abcd R^abcd */
  TTWAVE_D_CONFORMAL_CHI, /**< 51: d_x of the 17 conformal variables, then d_y, then d_z */
  TTWAVE_D_CONFORMAL_W,   /**< 51: the same with W */
  TTWAVE_D_CONFORMAL_PHI, /**< 51: the same with phi */
  TTWAVE_HARMONIC,  /**< 44: Pi_ab, Phi_iab, H_a, with ab in the order tt, tx, ty, tz, xx, ... */
  TTWAVE_D_HARMONIC /**< 132: d_x of those, then d_y, then d_z */
};

/** Writes a quantity at one point. `count` is the length of `values`, and must equal the number of
    values that the quantity has. */
int ttwave_at(const ttwave_wave* wave, int quantity, double t, double x, double y, double z,
              int count, double* values);

/** Writes a quantity at n points, into `count` arrays of n numbers each. */
int ttwave_fill(const ttwave_wave* wave, int quantity, double t, size_t n, const double* x,
                const double* y, const double* z, int count, double* const* arrays);

/** Writes gamma_ij and K_ij at n points, as ttwave_fill does for TTWAVE_ADM. */
int ttwave_fill_adm(const ttwave_wave* wave, double t, size_t n, const double* x, const double* y,
                    const double* z, double* const gamma[6], double* const K[6]);

/* ---- Whether a host's grid suits a wave. If not, the status is TTWAVE_BAD_ARGUMENT. ---- */

/** Checks that a wave, or solved data, are symmetric about the z axis. */
int ttwave_check_axisymmetry(const ttwave_wave* wave);

/** Checks that 1 + h keeps three digits of a linear wave around the time t, in numbers with this
    epsilon, such as FLT_EPSILON. */
int ttwave_check_precision(const ttwave_wave* wave, double t, double epsilon);

/* ---- Data that satisfy the full constraints. They have values at their own time only. ---- */

/** Solves the constraints for a regular wave at the time t. `tolerance` is the relative error
    allowed in psi - 1, and 0 stands for 1e-8. The tolerance of the mass is a tenth of it. The
    result does not refer to the wave, and is freed by ttwave_destroy. */
int ttwave_solve(const ttwave_wave* wave, double t, double tolerance, ttwave_wave** solved);

/** Reads solved data from a file written by `ttwave solve` or by ttwave_save. */
int ttwave_load(const char* path, ttwave_wave** solved);
/** Writes solved data to a file, in the format of `ttwave solve`. */
int ttwave_save(const ttwave_wave* solved, const char* path);

/** Gives the time for which the data were solved. */
int ttwave_time(const ttwave_wave* solved, double* t);
/** Gives the ADM mass of solved data. */
int ttwave_adm_mass(const ttwave_wave* solved, double* mass);

/** Gives the center and the radius of the largest trapped coordinate sphere that is found. Such a
    sphere lies inside a black hole. A radius of 0 means that none was found, which proves
    nothing. */
int ttwave_find_trapped_sphere(const ttwave_wave* solved, double center[3], double* radius);

#ifdef __cplusplus
}
#endif

#endif
