#include "exact/progress.h"

#include <concepts>

namespace antidim {
namespace {

// Packs or unpacks. One list of fields serves both, so that the two cannot disagree.
class Archive {
 public:
  explicit Archive(PackedProgress* out) : out_(out) {}
  explicit Archive(const PackedProgress& in) : in_(&in) {}

  void visit(Progress& all) {
    each(all.fingerprint, all.shard.index, all.shard.count, all.byK, all.round, all.turn, all.jointCredit);
    each(all.joint.depth, all.joint.reach, all.joint.place);
  }

 private:
  void visit(ProgressOfK& one) {
    each(one.k, one.lowerBound, one.shard.byTargets, one.shard.byJointSearch, one.best, one.tried, one.shallow,
         one.full);
  }
  void visit(Pass& pass) { each(pass.limit, pass.cutByLimit, pass.place); }
  void visit(Checkpoint& place) { each(place.path, place.bans); }
  void visit(Branch& branch) {
    each(branch.attacker, branch.bansBefore, branch.work, branch.subtree, branch.finishedSubtrees);
  }

  template <std::integral Number>
  void visit(Number& number) {
    if (out_ != nullptr) return out_->push_back(static_cast<std::uint32_t>(number));
    if (next_ == in_->size()) refuse(ErrorCode::kProgressCutShort);
    number = static_cast<Number>((*in_)[next_++]);
  }

  template <class Item>
  void visit(std::vector<Item>& items) {
    std::size_t size = items.size();
    visit(size);
    items.resize(size);
    for (Item& item : items) visit(item);
  }

  template <class... Fields>
  void each(Fields&... fields) {
    (visit(fields), ...);
  }

  PackedProgress* out_ = nullptr;
  const PackedProgress* in_ = nullptr;
  std::size_t next_ = 0;
};

}  // namespace

PackedProgress pack(Progress progress) {
  PackedProgress words;
  Archive(&words).visit(progress);
  return words;
}

Progress unpack(const PackedProgress& words) {
  Progress progress;
  Archive(words).visit(progress);
  return progress;
}

}  // namespace antidim
