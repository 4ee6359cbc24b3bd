#include "exact/orbits.h"

#include <algorithm>

namespace antidim {

Orbits::Orbits(const DistanceMatrix& distances, const Closure& closure, const Cells& cells)
    : distances_(distances), parents_(allNodes(distances.nodeCount())) {
  for (const Cell cell : cells) {
    for (const Node node : closure.members(cell)) {
      nodes_.push_back(node);
      classes_.push_back(cell.begin);
    }
  }
  images_.resize(nodes_.size());
}

Node Orbits::root(Node node) {
  while (parents_[node] != node) node = parents_[node] = parents_[parents_[node]];
  return node;
}

std::uint64_t Orbits::recolour(Colours& colours, Node centre, std::uint64_t weight) {
  work_ += 2 * nodes_.size();
  return distances_.withRow(centre, [&](const auto* row) {
    std::uint64_t hash = 0;
    for (std::size_t index = 0; index < nodes_.size(); ++index) {
      hash += scramble(colours[index] += weight * row[nodes_[index]]);
    }
    return hash;
  });
}

bool Orbits::chooseImage(std::size_t index) {
  std::vector<std::size_t> options;
  for (std::size_t image = 0; image < nodes_.size(); ++image) {
    if (after_[image] == before_[index]) options.push_back(image);
  }
  work_ += nodes_.size() / 2;
  if (options.size() == 1) {
    images_[index] = options.front();
    return true;
  }
  random_.shuffle(options);
  const std::uint64_t weight = random_.next();
  const std::uint64_t wanted = recolour(before_, nodes_[index], weight);
  for (const std::size_t image : options) {
    images_[index] = image;
    if (recolour(after_, nodes_[image], weight) == wanted) return true;
    recolour(after_, nodes_[image], -weight);
  }
  return false;
}

// Only a node and itself are at distance 0, so this also shows that no two nodes share an image.
bool Orbits::keepsDistances() {
  for (std::size_t first = 0; first < nodes_.size(); ++first) {
    if (classes_[first] != classes_[images_[first]]) return false;
    work_ += first;
    const Node image = nodes_[images_[first]];
    for (std::size_t second = 0; second < first; ++second) {
      if (distances_.at(nodes_[first], nodes_[second]) != distances_.at(image, nodes_[images_[second]])) return false;
    }
  }
  return true;
}

bool Orbits::connect(Node from, Node to) {
  before_ = after_ = classes_;
  const std::uint64_t weight = random_.next();
  if (recolour(before_, from, weight) != recolour(after_, to, weight)) return false;
  for (std::size_t index = 0; index < nodes_.size(); ++index) {
    if (!chooseImage(index)) return false;
  }
  if (!keepsDistances()) return false;
  for (std::size_t index = 0; index < nodes_.size(); ++index) {
    const Node joined = root(nodes_[images_[index]]);
    parents_[root(nodes_[index])] = joined;
  }
  return together(from, to);
}

}  // namespace antidim
