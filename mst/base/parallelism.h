// Public through mst/graph/parallelism.h.

#ifndef MST_BASE_PARALLELISM_H_
#define MST_BASE_PARALLELISM_H_

#include <functional>

namespace mst {

// How many threads a call may use, and where they come from. The result of a
// call never depends on either. With more than one thread the weights'
// comparator is called concurrently.
//
// If a thread cannot be started, the call goes on with fewer. An exception on
// any thread, such as std::bad_alloc or one from the comparator, reaches the
// caller as it would with one thread, after all helpers have stopped.
struct Parallelism {
  // The calling thread counts as one, so by default no thread is started. Less
  // than one means one. Small inputs use fewer than they may.
  int threads = 1;

  // If set, no thread is started either: helpers are handed to this function,
  // to be run on the caller's pool. The calling thread does whatever work no
  // helper has taken, so a busy pool cannot deadlock it, and a helper that runs
  // after the call has returned does nothing. It may run a helper at once, or
  // refuse one by dropping it or by throwing.
  std::function<void(std::function<void()>)> schedule = nullptr;
};

}  // namespace mst

#endif  // MST_BASE_PARALLELISM_H_
