#pragma once

#include "exact/target_search.h"

namespace antidim {

// What is known of the fewest attackers with mu = k, and the target search's passes that add to it.
class Question {
 public:
  // Sets of more than `most` attackers are not sought. Starts from the bounds that need no search.
  Question(const Spectrum& spectrum, std::size_t k, std::size_t most, Shard shard);

  [[nodiscard]] std::size_t k() const { return state_.k; }
  [[nodiscard]] std::size_t lowerBound() const { return state_.lowerBound; }
  [[nodiscard]] const ShardBounds& shardBounds() const { return state_.shard; }
  // Whether a set that is sought could have this many attackers.
  [[nodiscard]] bool admits(std::size_t size) const { return size < sets_.size(k()) && size <= most_; }
  [[nodiscard]] bool isOpen() const { return admits(lowerBound()); }
  [[nodiscard]] Verdict verdict() const { return sets_.verdict(k(), lowerBound()); }

  // Goes on from this shard's earlier state.
  void resume(ProgressOfK earlier);
  // Takes the bounds of all other shards: the least of each method.
  void setOtherShardBounds(ShardBounds others);
  // A bound that holds for all shards.
  void raiseBound(std::size_t bound);
  void raiseShardBounds(ShardBounds bounds);
  [[nodiscard]] ProgressOfK progress() const;

  // Spends about `budget` on a full pass and half as much on shallow ones. Ends early once the time is up.
  void work(TargetSearch& search, const Walk& walk, std::uint64_t budget, const Monitor& monitor);

 private:
  void advance(TargetSearch& search, Pass& pass, std::uint64_t budget);
  [[nodiscard]] Pass nextShallowPass() const;

  const BestSets& sets_;
  std::size_t nodeCount_, most_, firstBound_ = 0;
  ProgressOfK state_;
  ShardBounds others_;
};

}  // namespace antidim
