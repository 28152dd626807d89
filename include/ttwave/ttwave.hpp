// ttwave: exact linearised gravitational waves in transverse-traceless gauge, after O. Rinne,
// arXiv:0809.1761. This header is the core, and needs the C++17 standard library alone.
#pragma once

#include <ttwave/angular/functions.hpp>
#include <ttwave/angular/spin_weighted.hpp>
#include <ttwave/core/spherical_frame.hpp>
#include <ttwave/fields/adm.hpp>
#include <ttwave/fields/conformal.hpp>
#include <ttwave/fields/constraints.hpp>
#include <ttwave/fields/curvature.hpp>
#include <ttwave/fields/harmonic.hpp>
#include <ttwave/largest/largest_h.hpp>
#include <ttwave/profiles/any.hpp>
#include <ttwave/profiles/bump.hpp>
#include <ttwave/profiles/callable.hpp>
#include <ttwave/profiles/check.hpp>
#include <ttwave/profiles/eppley.hpp>
#include <ttwave/profiles/gaussian.hpp>
#include <ttwave/profiles/sampled.hpp>
#include <ttwave/profiles/sinusoid.hpp>
#include <ttwave/radial/coefficients.hpp>
#include <ttwave/radial/functions.hpp>
#include <ttwave/radiation/finite_radius.hpp>
#include <ttwave/radiation/waveform.hpp>
#include <ttwave/rwz/scalar.hpp>
#include <ttwave/snapshot/snapshot.hpp>
#include <ttwave/wave/any.hpp>
#include <ttwave/wave/conventions.hpp>
#include <ttwave/wave/dynamic.hpp>
#include <ttwave/wave/error_estimate.hpp>
#include <ttwave/wave/parameters.hpp>
#include <ttwave/wave/placed.hpp>
#include <ttwave/wave/reflection.hpp>
#include <ttwave/wave/rotating.hpp>
#include <ttwave/wave/sum.hpp>
#include <ttwave/wave/superposition.hpp>
#include <ttwave/wave/wave.hpp>
