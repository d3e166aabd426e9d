#ifndef MST_BASE_BUFFER_H_
#define MST_BASE_BUFFER_H_

#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/types/span.h"

namespace mst::internal {

// Asks for huge pages wherever one fits within the range. They save most page
// faults and most TLB misses. Only advice: if it is refused, small pages serve.
void AdviseHugePages(void* start, std::size_t bytes);

template <typename T>
void ReserveOnHugePages(std::vector<T>& items, std::size_t size) {
  if (size <= items.capacity()) return;
  items.reserve(size);
  AdviseHugePages(items.data(), size * sizeof(T));
}

template <typename T>
struct HugePageAllocator {
  using value_type = T;

  HugePageAllocator() = default;
  template <typename U>
  explicit HugePageAllocator(const HugePageAllocator<U>& /*other*/) {}

  T* allocate(std::size_t size) {
    T* const start = std::allocator<T>().allocate(size);
    AdviseHugePages(start, size * sizeof(T));
    return start;
  }
  void deallocate(T* start, std::size_t size) {
    std::allocator<T>().deallocate(start, size);
  }

  bool operator==(HugePageAllocator /*other*/) const { return true; }
  bool operator!=(HugePageAllocator /*other*/) const { return false; }
};

// For large arrays that have to grow or be copied, and that no user sees.
template <typename T>
using HugeVector = std::vector<T, HugePageAllocator<T>>;

// Memory from operator new that starts on a cache line. A large block is on
// huge pages.
class Block {
 public:
  Block() = default;
  explicit Block(std::size_t bytes);

  void* start() const { return start_; }

 private:
  struct Delete {
    void operator()(void* allocation) const { ::operator delete(allocation); }
  };

  std::unique_ptr<void, Delete> allocation_;
  void* start_ = nullptr;
};

// A fixed-size array whose elements start out uninitialized. Pages that are
// never written cost no memory, so a buffer may be sized for the worst case.
template <typename T>
class Buffer {
  static_assert(std::is_trivially_destructible_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(std::size_t size)
      : block_(size * sizeof(T)),
        data_(static_cast<T*>(block_.start())),
        size_(size) {
    std::uninitialized_default_construct_n(data_, size);
  }

  Buffer(Buffer&& other) noexcept { *this = std::move(other); }
  Buffer& operator=(Buffer&& other) noexcept {
    block_ = std::move(other.block_);
    data_ = std::exchange(other.data_, nullptr);
    size_ = std::exchange(other.size_, 0);
    return *this;
  }

  // Frees the elements, and then makes `size` new ones.
  void Reset(std::size_t size = 0) {
    *this = Buffer();
    if (size > 0) *this = Buffer(size);
  }

  std::size_t size() const { return size_; }
  std::size_t bytes() const { return size_ * sizeof(T); }

  T* data() { return data_; }
  const T* data() const { return data_; }
  T& operator[](std::size_t i) { return data_[i]; }
  const T& operator[](std::size_t i) const { return data_[i]; }
  absl::Span<T> span() { return {data_, size_}; }
  absl::Span<const T> span() const { return {data_, size_}; }

 private:
  Block block_;
  T* data_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace mst::internal

#endif  // MST_BASE_BUFFER_H_
