#include <ttwave/wave/any.hpp>

#include "solve/solver.hpp"

ttwave::ConformalSeed cli::seed_of(const Wave& wave, double t) {
  return {ttwave::AnyWave<highest_l>(wave), t};
}
