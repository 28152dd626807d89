#include "arrays.hpp"

#include <algorithm>
#include <stdexcept>

namespace python {
namespace {

constexpr std::size_t chunk_points = 1024;  // budget: their inputs and results stay in cache

void require(bool condition) {
  if (!condition) throw std::logic_error("ttwave: these arrays do not fit together");
}

}  // namespace

Arrays::Arrays(const Inputs& inputs, std::size_t expected, const Outputs& outputs) {
  require(inputs.size() == expected && !outputs.empty() && outputs[0].ndim() > 0);
  const Output& out = outputs[0];
  const std::size_t axes = out.ndim() - 1;
  for (std::size_t a = 0; a < axes; ++a) {
    size_ *= out.shape(a);
    if (out.shape(a) != 1) shape_.push_back(out.shape(a));
  }
  if (shape_.empty()) shape_.push_back(1);
  for (const Output& part : outputs) {
    require(part.ndim() == out.ndim() && part.size() == size_ * part.shape(axes));
    outputs_.emplace_back(part.data(), part.shape(axes));
    width_ += part.shape(axes);
  }
  if (outputs.size() > 1) rows_.resize(std::min(chunk_points, size_) * width_);

  for (const auto& array : inputs) {
    require(array.ndim() <= axes);
    Input& input = inputs_.emplace_back(Input{array.data(), {}, true, {}});
    for (std::size_t a = 0, missing = axes - array.ndim(); a < axes; ++a) {
      const bool varies = a >= missing && array.shape(a - missing) != 1;
      require(!varies || array.shape(a - missing) == out.shape(a));
      if (out.shape(a) != 1) input.stride.push_back(varies ? array.stride(a - missing) : 0);
    }
    input.stride.resize(shape_.size(), 1);
    std::ptrdiff_t span = 1;
    for (std::size_t a = shape_.size(); a-- > 0; span *= static_cast<std::ptrdiff_t>(shape_[a]))
      input.dense = input.dense && input.stride[a] == span;
  }
}

std::vector<std::pair<std::size_t, std::size_t>> Arrays::runs(std::size_t least) {
  std::size_t step = 1;  // so many are equal by broadcasting
  for (std::size_t a = shape_.size(); a-- > 0 && inputs_[0].stride[a] == 0;) step *= shape_[a];
  std::vector<std::pair<std::size_t, std::size_t>> found;
  for (std::size_t first = 0, end = 0; size_ - first >= least; first = end) {
    const double value = first_input(first);
    for (end = first + step; end < size_ && first_input(end) == value;) end += step;
    if (end - first >= least) found.emplace_back(first, end);
  }
  return found;
}

const double* Arrays::gather(Input& input, std::size_t first, std::size_t count) const {
  if (input.dense) return input.data + first;
  const auto is_zero = [](std::ptrdiff_t stride) { return stride == 0; };
  if (input.buffer.size() >= count &&
      std::all_of(input.stride.begin(), input.stride.end(), is_zero))
    return input.buffer.data();

  input.buffer.resize(count);
  const std::ptrdiff_t step = input.stride.back();
  for (std::size_t done = 0; done < count;) {
    const double* from = input.data;
    std::size_t index = first + done;
    const std::size_t length = std::min(count - done, shape_.back() - index % shape_.back());
    for (std::size_t a = shape_.size(); a-- > 0; index /= shape_[a])
      from += static_cast<std::ptrdiff_t>(index % shape_[a]) * input.stride[a];
    double* const to = &input.buffer[done];
    if (step == 0)
      std::fill_n(to, length, *from);
    else if (step == 1)
      std::copy_n(from, length, to);
    else
      for (std::size_t i = 0; i < length; ++i) to[i] = from[static_cast<std::ptrdiff_t>(i) * step];
    done += length;
  }
  return input.buffer.data();
}

void Arrays::scatter(std::size_t first, std::size_t count) const {
  const double* start = rows_.data();
  for (const auto& [data, width] : outputs_) {
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t c = 0; c < width; ++c) data[(first + i) * width + c] = start[i * width_ + c];
    }
    start += width;
  }
}

void Arrays::for_each_chunk(std::size_t first, std::size_t last,
                            const std::function<void(Chunk&)>& action, bool reading) {
  Chunk chunk{0, {}, {nullptr, nullptr}};
  for (; first < last; first += chunk.count) {
    chunk.count = std::min(chunk_points, last - first);
    chunk.in.clear();
    for (Input& input : inputs_) chunk.in.push_back(gather(input, first, chunk.count));
    double* const results = rows_.empty() ? outputs_[0].first + first * width_ : rows_.data();
    chunk.out = {results, results + chunk.count * width_};
    action(chunk);
    if (!reading) chunk.out.require_full();
    if (!reading && !rows_.empty()) scatter(first, chunk.count);
    poll();
  }
}

void Arrays::for_each_element(const std::function<void(const double*, Writer&)>& action) {
  std::vector<double> numbers(inputs_.size());
  for_each_chunk(0, size_, [&](Chunk& chunk) {
    for (std::size_t i = 0; i < chunk.count; ++i) {
      for (std::size_t k = 0; k < numbers.size(); ++k) numbers[k] = chunk.in[k][i];
      action(numbers.data(), chunk.out);
      if (i % 16 == 0) poll();
    }
  });
}

void Arrays::poll() {
  if (std::chrono::steady_clock::now() - polled_ < std::chrono::milliseconds(200)) return;
  check_signals();
  polled_ = std::chrono::steady_clock::now();
}

}  // namespace python
