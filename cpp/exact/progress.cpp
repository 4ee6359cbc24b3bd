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
    each(all.fingerprint, all.shard.index, all.shard.count, all.byK, all.round, all.turn, all.sweepCredit);
    each(all.sweep.depth, all.sweep.reach, all.sweep.place);
  }

 private:
  void visit(ProgressOfK& one) {
    each(one.k, one.lowerBound, one.shard.byTargets, one.shard.bySweep, one.best, one.tried, one.shallow, one.full);
  }
  void visit(Pass& pass) { each(pass.limit, pass.cutByLimit, pass.place); }
  void visit(Checkpoint& place) { each(place.path, place.bans); }
  void visit(Branch& branch) {
    each(branch.attacker, branch.bansBefore, branch.work, branch.subtree, branch.finishedSubtrees);
  }

  template <std::integral Number>
  void visit(Number& number) {
    if (out_ != nullptr) return out_->push_back(static_cast<std::uint32_t>(number));
    if (next_ == in_->size()) throw InputError("The saved search is cut short.");
    number = static_cast<Number>((*in_)[next_++]);
  }

  template <class Item>
  void visit(std::vector<Item>& items) {
    visitSize(items);
    for (Item& item : items) visit(item);
  }

  void visit(std::vector<bool>& bits) {
    visitSize(bits);
    for (std::size_t first = 0; first < bits.size(); first += 32) {
      const std::size_t count = std::min<std::size_t>(32, bits.size() - first);
      std::uint32_t word = 0;
      for (std::size_t bit = 0; bit < count; ++bit) word |= static_cast<std::uint32_t>(bits[first + bit]) << bit;
      visit(word);
      for (std::size_t bit = 0; bit < count; ++bit) bits[first + bit] = (word >> bit & 1U) != 0;
    }
  }

  template <class List>
  void visitSize(List& list) {
    std::size_t size = list.size();
    visit(size);
    list.resize(size);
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
