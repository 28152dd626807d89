// Whether each error meets what was required.
#pragma once

#include <string>
#include <vector>

#include "converge/runs.hpp"

namespace cli {

struct Requirements {
  Requirements(const CheckOptions& checks, const ConvergeOptions& options);

  bool is_met_by(const std::optional<Order>& found) const {
    return found && found->measured >= least_order;
  }

  bool rules_out(const std::optional<Order>& found) const {
    return found && !(found->at_best >= least_order);
  }

  std::optional<double> order, tolerance;
  double least_order = 0;  ///< the order less its slack
  bool sliced;             ///< a flag gives some of x, y and z
};

/// Enters the values of all entries in the ledger, and returns the sentence that ends the report.
/// `usual_order` is what `find_orders` gave.
std::string judge(const std::vector<Run>& runs, const Requirements& required, double usual_order,
                  Ledger& ledger);

/// With two decimals.
std::string order_text(double order);

}  // namespace cli
