#include "mst/points/internal/kd_space.h"

#include <optional>
#include <utility>
#include <vector>

#include "mst/points/internal/kd_boruvka.h"
#include "mst/points/internal/near_lists.h"

namespace mst::internal {
namespace {

class KdSpace final : public Space {
 public:
  KdSpace(KdTree tree, std::size_t min_samples, Progress& progress)
      : progress_(progress),
        tree_(std::move(tree)),
        lists_(tree_, min_samples, progress) {
    if (min_samples > 1 && !progress.cancelled()) {
      tree_.points().SetCores(lists_.FindCores(progress));
    }
  }

  const PointSet& points() const override { return tree_.points(); }

  std::vector<Link> MinimumTree() override {
    return KdBoruvka(tree_, lists_, progress_);
  }

  std::optional<Link> FindBetterPair(std::vector<Link> forest) override {
    return KdFindBetterPair(tree_, lists_, std::move(forest), progress_);
  }

 private:
  Progress& progress_;
  KdTree tree_;
  NearLists lists_;
};

}  // namespace

std::unique_ptr<Space> MakeKdSpace(KdTree tree, std::size_t min_samples,
                                   Progress& progress) {
  return std::make_unique<KdSpace>(std::move(tree), min_samples, progress);
}

}  // namespace mst::internal
