// The C interface. No exception leaves this file.
#include "ttwave_c.h"

#include <cmath>
#include <cstdio>
#include <stdexcept>
#include <string>

#include <ttwave/ttwave.hpp>

#ifndef TTWAVE_C_MAX_L
#define TTWAVE_C_MAX_L 4
#endif

struct ttwave_wave {
  ttwave::AnyWave<TTWAVE_C_MAX_L> wave;
};

namespace {

static_assert(TTWAVE_ODD == static_cast<int>(ttwave::Parity::odd) &&
              TTWAVE_INGOING == static_cast<int>(ttwave::Propagation::ingoing) &&
              TTWAVE_REGULAR == static_cast<int>(ttwave::Propagation::regular) &&
              TTWAVE_EPPLEY == static_cast<int>(ttwave::ProfileFamily::eppley) &&
              TTWAVE_BUMP == static_cast<int>(ttwave::ProfileFamily::bump) &&
              TTWAVE_SINUSOID == static_cast<int>(ttwave::ProfileFamily::sinusoid) &&
              TTWAVE_EVANS == static_cast<int>(ttwave::ProfileFamily::evans));

thread_local char message[512];

int report(int status, const char* text) noexcept {
  std::snprintf(message, sizeof message, "%s", text);
  return status;
}

template <class Action>
int status_of(const Action& action) noexcept {
  try {
    action();
    return report(TTWAVE_OK, "");
  } catch (const std::invalid_argument& error) {
    return report(TTWAVE_BAD_ARGUMENT, error.what());
  } catch (const std::domain_error& error) {
    return report(TTWAVE_UNDEFINED, error.what());
  } catch (const std::exception& error) {
    return report(TTWAVE_FAILURE, error.what());
  }
}

void require_pointer(const char* name, const void* pointer) {
  if (pointer == nullptr) throw std::invalid_argument(std::string("ttwave: ") + name + " is null");
}

template <class Read>
int create(ttwave_wave** wave, const Read& read_parameters) noexcept {
  return status_of([&] {
    require_pointer("wave", wave);
    *wave = nullptr;
    *wave = new ttwave_wave{ttwave::AnyWave<TTWAVE_C_MAX_L>(read_parameters())};
  });
}

}  // namespace

int ttwave_create(const ttwave_parameters* parameters, const char* convention, ttwave_wave** wave) {
  return create(wave, [&] {
    require_pointer("parameters", parameters);
    require_pointer("convention", convention);
    ttwave::Parameters<double> p;
    p.l = parameters->l;
    p.m = parameters->m;
    p.parity = static_cast<ttwave::Parity>(parameters->parity);
    p.propagation = static_cast<ttwave::Propagation>(parameters->propagation);
    p.profile = static_cast<ttwave::ProfileFamily>(parameters->profile);
    p.amplitude = parameters->amplitude;
    p.center = parameters->center;
    p.width = parameters->width;
    p.set("convention", convention);
    return p;
  });
}

int ttwave_create_from_text(const char* text, ttwave_wave** wave) {
  return create(wave, [&] {
    require_pointer("text", text);
    return ttwave::Parameters<double>::from_text(text);
  });
}

int ttwave_fill_adm(const ttwave_wave* wave, double t, size_t n, const double* x, const double* y,
                    const double* z, double* const gamma[6], double* const K[6]) {
  return status_of([&] {
    require_pointer("wave", wave);
    if (n == 0) return;
    for (const double* array : {x, y, z}) require_pointer("an array of coordinates", array);
    for (double* const* tensor : {gamma, K}) {
      require_pointer("gamma or K", tensor);
      for (int c = 0; c < 6; ++c) require_pointer("a component of gamma or K", tensor[c]);
    }

    size_t undefined = 0;
    for (size_t i = 0; i < n; ++i) {
      const auto adm = ttwave::adm_variables(wave->wave, t, {x[i], y[i], z[i]});
      for (int c = 0; c < 6; ++c) {
        gamma[c][i] = adm.gamma[c];
        K[c][i] = adm.K[c];
      }
      if (std::isnan(adm.trace_K)) ++undefined;
    }
    if (undefined > 0) {
      throw std::domain_error("ttwave: no metric at " + std::to_string(undefined) +
                              " of the points: the amplitude is too large, a one-way wave was "
                              "asked for the origin, or t or a coordinate is not finite");
    }
  });
}

void ttwave_destroy(ttwave_wave* wave) {
  delete wave;
}

const char* ttwave_message(void) {
  return message;
}
