// The list in which a grid loop keeps one slice for each term of a wave, however many there are.
#pragma once

#include <cstddef>
#include <memory>
#include <new>

#include <ttwave/grid/detail/blocks.hpp>

namespace ttwave::detail {
inline namespace TTWAVE_ISA {

/// Objects of any types that have `add(block, jets, first)`. The first few lie in the list itself,
/// so that a short sum allocates nothing. The rest are on the heap, so that a long one cannot
/// overflow a thread's stack.
template <class Real, class BatchJet>
class SliceList {
 public:
  SliceList() = default;
  SliceList(const SliceList&) = delete;
  SliceList& operator=(const SliceList&) = delete;

  ~SliceList() {
    while (Link* const link = first_) {
      first_ = link->next;
      if (link->on_heap)
        delete link;
      else
        link->~Link();
    }
  }

  template <class Term, class... Arguments>
  void append(const Arguments&... arguments) {
    if (std::align(alignof(Node<Term>), sizeof(Node<Term>), free_, room_) != nullptr) {
      *end_ = ::new (free_) Node<Term>(arguments...);
      free_ = static_cast<std::byte*>(free_) + sizeof(Node<Term>);
      room_ -= sizeof(Node<Term>);
    } else {
      *end_ = new Node<Term>(arguments...);
      (*end_)->on_heap = true;
    }
    end_ = &(*end_)->next;
  }

  void add(const Block<Real>& block, BatchJet* jets) {
    for (Link* link = first_; link != nullptr; link = link->next)
      link->add(block, jets, link == first_);
  }

 private:
  struct Link {
    virtual ~Link() = default;
    virtual void add(const Block<Real>& block, BatchJet* jets, bool first) = 0;
    Link* next = nullptr;
    bool on_heap = false;
  };

  template <class Term>
  struct Node final : Link {
    template <class... Arguments>
    explicit Node(const Arguments&... arguments) : term(arguments...) {}
    void add(const Block<Real>& block, BatchJet* jets, bool first) override {
      term.add(block, jets, first);
    }
    Term term;
  };

  /// The bytes for the objects that lie in the list itself.
  /// budget: they are on the stack of each thread.
  static constexpr int own_bytes = 6 * 1024;

  std::byte memory_[own_bytes];
  void* free_ = memory_;
  std::size_t room_ = sizeof memory_;
  Link* first_ = nullptr;
  Link** end_ = &first_;
};

}  // namespace TTWAVE_ISA
}  // namespace ttwave::detail
