#include "exact/quiet_blocks.h"

#include <algorithm>

namespace antidim {
namespace {

enum class Mark : std::uint8_t { kLoud, kUnseen, kGathered, kQuiet };

template <class Value>
bool splitsAnother(const Value* row, const Closure& closure, const Cells& cells, Cell target) {
  return std::any_of(cells.begin(), cells.end(), [&](Cell cell) {
    const std::span<const Node> members = closure.members(cell);
    return !cell.within(target) &&
           std::any_of(members.begin(), members.end(), [&](Node node) { return row[node] != row[members.front()]; });
  });
}

}  // namespace

std::vector<Nodes> takeQuietBlocks(const DistanceMatrix& distances, const Closure& closure, const Cells& cells,
                                   Cell target, std::size_t k, std::vector<Split>& splits) {
  const auto mightBeQuiet = [&](const Split& split) { return split.inside && target.size() - split.largest <= k; };
  if (std::none_of(splits.begin(), splits.end(), mightBeQuiet)) return {};
  std::vector<Mark> marks(distances.nodeCount(), Mark::kLoud);
  for (const Split& split : splits) {
    if (mightBeQuiet(split)) marks[split.attacker] = Mark::kUnseen;
  }
  std::vector<Nodes> blocks;
  for (const Split& split : splits) {
    if (marks[split.attacker] != Mark::kUnseen) continue;
    Nodes block{split.attacker};
    marks[split.attacker] = Mark::kGathered;
    const auto gather = [&](const auto* row) {
      if (splitsAnother(row, closure, cells, target)) return false;
      for (const Node node : closure.members(target)) {
        if (row[node] == split.largestValue || marks[node] == Mark::kGathered) continue;
        if (marks[node] != Mark::kUnseen) return false;
        marks[node] = Mark::kGathered;
        block.push_back(node);
      }
      return block.size() <= k;
    };
    bool quiet = true;
    for (std::size_t next = 0; quiet && next < block.size(); ++next) quiet = distances.withRow(block[next], gather);
    for (const Node node : block) marks[node] = quiet ? Mark::kQuiet : Mark::kLoud;
    if (quiet) blocks.push_back(std::move(block));
  }
  std::erase_if(splits, [&](const Split& split) { return marks[split.attacker] == Mark::kQuiet; });
  return blocks;
}

}  // namespace antidim
