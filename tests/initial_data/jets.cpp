#include "solver.hpp"

ttwave::AdmVariables<double> test::adm(const ttwave::InitialData& data,
                                       const ttwave::Vector3<double>& x) {
  return data.adm(x, ttwave::Lapse::maximal);
}

ttwave::InitialJet<double, 2> test::jet(const ttwave::InitialData& data,
                                        const ttwave::Vector3<double>& x) {
  return data.jet<2>(x, ttwave::Lapse::maximal);
}
