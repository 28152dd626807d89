// The conventions of other papers and codes, by name. conventions.hpp translates them.
#pragma once

namespace ttwave {

/// The paper or code whose normalisation and labels m a wave follows. See docs/conventions.md.
enum class Convention {
  orthonormal,              ///< this library's own
  appendix,                 ///< the unnormalised harmonics of Rinne's appendix, for l = 2, 3, 4
  teukolsky,                ///< Teukolsky (1982), for l = 2; the profile still takes r -+ t
  einstein_toolkit_eppley,  ///< IDLinearWaves, with Eppley(amplitude, 0, 1)
  einstein_toolkit_evans,   ///< IDLinearWaves, with evans_profile(amplitude, width)
  grteclyn,                 ///< GRTeclyn's regular wave, with an Eppley profile
  einstein_toolkit,         ///< for `Parameters`: its Eppley or Evans form, as the profile says
  spectre = teukolsky,      ///< SpECTRE, which follows Teukolsky
  nrpy = appendix           ///< NRPy, which follows the appendix
};

/// An entry of the list `conventions`.
struct NamedConvention {
  const char* name;       ///< as `convention_named` reads it
  Convention convention;  ///< the convention of that name
};

/// Every convention that `translate` takes, by its name. A synonym comes after the name that it
/// stands for.
inline constexpr NamedConvention conventions[] = {
    {"orthonormal", Convention::orthonormal},
    {"appendix", Convention::appendix},
    {"teukolsky", Convention::teukolsky},
    {"einstein_toolkit_eppley", Convention::einstein_toolkit_eppley},
    {"einstein_toolkit_evans", Convention::einstein_toolkit_evans},
    {"grteclyn", Convention::grteclyn},
    {"spectre", Convention::spectre},
    {"nrpy", Convention::nrpy}};

}  // namespace ttwave
